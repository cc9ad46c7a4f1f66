import { type PourFile, remembered } from '../core';
import { marksOf } from '../pours';
import {
  isSameOffset,
  type Mark,
  type MarkData,
  type MarkStrand,
  partnersAmong,
  strandsOfMark,
} from '../projects';

export interface BedPattern {
  mark: Mark;
  /** Strand 1 first. */
  strands: MarkStrand[];
}

/** Strands run the whole bed, so the mark with the most numbers them. Undefined if none has any. */
export const bedPatternOf = remembered((file: PourFile): BedPattern | undefined => {
  const [mark] = marksOf(file).toSorted((a, b) => b.data.strands.length - a.data.strands.length);
  return mark?.data.strands.length ? { mark, strands: strandsOfMark(mark.data) } : undefined;
});

export function patternNumbersOf(file: PourFile): number[] {
  return bedPatternOf(file)?.strands.map((_strand, index) => index + 1) ?? [];
}

function isInSamePlace(one: MarkStrand, other: MarkStrand): boolean {
  return (
    isSameOffset(one.x, other.x) &&
    isSameOffset(one.y, other.y) &&
    isSameOffset(one.endY ?? one.y, other.endY ?? other.y)
  );
}

/**
 * A mark's strands by the numbers that they have on the bed. Marks may list the same strands in
 * another order, so they go by their places, and by their order only where the places differ.
 */
export function strandsOnBedOf(file: PourFile, mark: MarkData): Map<number, MarkStrand> {
  const strands = strandsOfMark(mark);
  const pattern = bedPatternOf(file)?.strands ?? [];
  const places = pattern === strands ? undefined : partnersAmong(strands, pattern, isInSamePlace);
  return new Map(strands.map((strand, index) => [(places?.[index] ?? index) + 1, strand]));
}
