import { stepHref } from '@/lib/routes';
import type { Alike } from '@castbook/records';

type Place = Parameters<typeof stepHref>[1];

/** Where a line's work is done. That of several pieces is done on their pour, all at once. */
export function lineHref(fromPourId: string, [first, ...others]: Alike<Place>): string {
  if (others.every(({ pieceId }) => pieceId === first.pieceId)) return stepHref(fromPourId, first);
  const isOnGrid = first.step === 'inspection' || first.step === 'camber';
  if (isOnGrid) return `/pour/inspection/?id=${first.pourId ?? fromPourId}`;
  return stepHref(fromPourId, { ...first, pieceId: undefined });
}
