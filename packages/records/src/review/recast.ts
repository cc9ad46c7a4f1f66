import { derivedId } from '../write';

/** A piece has one recast, however often it is rejected, and the link needs no lookup. */
export function recastIdOf(pieceId: string): string {
  return derivedId(pieceId, 'recast');
}
