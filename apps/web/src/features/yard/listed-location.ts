import type { PieceListing } from '@castbook/contracts';
import { type PourFile, yardLocationOf } from '@castbook/records';

/** A listed piece's location, following the moves that still wait on this device. */
export function locationOf(piece: PieceListing, filesAhead: PourFile[]): string | undefined {
  const file = filesAhead.find(({ id }) => id === piece.pourId);
  return file ? yardLocationOf(file, piece.id) : piece.yardLocation;
}
