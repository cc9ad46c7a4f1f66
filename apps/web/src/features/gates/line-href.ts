import { stepHref } from '@/lib/routes';
import type { Alike } from '@castbook/records';

type Place = Parameters<typeof stepHref>[1] & { key: string };

/** Where a line's work is done. That of several pieces is done on their pour, all at once. */
export function lineHref(fromPourId: string, [first, ...others]: Alike<Place>): string {
  if (others.every(({ pieceId }) => pieceId === first.pieceId)) return stepHref(fromPourId, first);
  // The grid has no place for the readings of later stages, so those begin at the first piece.
  if (first.step === 'camber' && !first.key.includes(':release'))
    return stepHref(fromPourId, first);
  return stepHref(fromPourId, { ...first, pieceId: undefined });
}
