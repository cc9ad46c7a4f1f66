export const DELIVERIES = { href: '/deliveries/', label: 'deliveries' };

export function deliveryHref(id: string): string {
  return `/delivery/?id=${id}`;
}

/** With a piece, the screen opens with that piece on the truck. */
export function truckloadHref(pieceId?: string): string {
  return pieceId ? `/truckload/?piece=${pieceId}` : '/truckload/';
}
