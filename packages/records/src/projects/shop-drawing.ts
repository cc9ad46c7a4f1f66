import type { ShopDrawing } from '@castbook/contracts';

/** The mark's field. It asks nothing of a piece: what a drawing demands is in the other fields. */
export const SHOP_DRAWING = 'shopDrawing';

const HASH_DIGITS = 12;

/** "S-12, revision B" */
export function drawingName({ number, revision }: ShopDrawing): string {
  const letter = revision.replace(/^rev(ision)?[.\s]+/i, '');
  return number ? `${number}, revision ${letter}` : `Revision ${letter}`;
}

/** With the start of its hash, which tells apart two files that were given one revision. */
export function drawingInWords(drawing: ShopDrawing): string {
  return `${drawingName(drawing)} (file ${drawing.file.slice(0, HASH_DIGITS)})`;
}
