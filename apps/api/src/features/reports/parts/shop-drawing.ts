import { drawingInWords, drawingName, drawingsOfMark, type PourFile } from '@castbook/records';

/** What a piece was cast to, for its certificate. Undefined if its mark has no drawing to name. */
export function shopDrawingFact(file: PourFile, markId: string): string | undefined {
  const { isCast, castTo, later } = drawingsOfMark(file, markId);
  if (!isCast) return later && `Not cast yet. The mark has: ${drawingInWords(later)}`;
  const since = later && `Attached after casting: ${drawingName(later)}`;
  if (!castTo) return since && `None was on record at casting.\n${since}`;
  return [`Cast to: ${drawingInWords(castTo)}`, since].filter(Boolean).join('\n');
}
