import { formatDay } from '@castbook/engine';
import type { AffectedPiece } from './affected-piece';

/** An inspector's note, which may set a condition, or else whose letter it was and its date. */
export function termsOfConcurrence({
  concurrence,
}: Pick<AffectedPiece, 'concurrence'>): string | undefined {
  const answer = concurrence?.body.data;
  if (!answer || !('reference' in answer)) return answer?.note;
  return `${answer.givenBy}, ${answer.reference}, dated ${formatDay(answer.givenOn)}`;
}

/** Undefined until the owner has concurred. */
export function concurrenceInWords(
  affected: Pick<AffectedPiece, 'concurrence'>,
): string | undefined {
  if (!affected.concurrence) return undefined;
  const terms = termsOfConcurrence(affected);
  return terms ? `The owner concurred. (${terms})` : 'The owner concurred.';
}
