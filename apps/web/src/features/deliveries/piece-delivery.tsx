import { useMay } from '@/data/hooks/session';
import { ButtonLink } from '@/ui/button';
import { type PourFile, releasedAt, shipmentKind } from '@castbook/records';
import { Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { deliveryHref, truckloadHref } from './links';

/** Leads to the delivery that a piece left on or, while it is in the yard, to a truck. */
export function PieceDeliveryLink({
  file,
  pieceId,
}: {
  file: PourFile;
  pieceId: string;
}): ReactNode {
  const mayShip = useMay('measure');
  const shipment = file.current(shipmentKind).find(({ body }) => body.data.pieceId === pieceId);
  const deliveryId = shipment?.body.data.deliveryId;
  if (deliveryId) {
    return (
      <ButtonLink href={deliveryHref(deliveryId)} icon={Truck}>
        Open the delivery
      </ButtonLink>
    );
  }
  if (shipment || !mayShip || !releasedAt(file)) return null;
  return (
    <ButtonLink href={truckloadHref(pieceId)} icon={Truck}>
      Add to a truckload
    </ButtonLink>
  );
}
