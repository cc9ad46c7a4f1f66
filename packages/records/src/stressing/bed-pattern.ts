import { valuesOf } from '@castbook/contracts';
import type { PatternStrand } from '@castbook/engine';
import { remembered, type PourFile } from '../core';
import { marksOf } from '../pours';
import type { Mark } from '../projects';

export interface BedPattern {
  mark: Mark;
  /** Strand 1 first. */
  strands: PatternStrand[];
}

/** Strands run the whole bed, so the mark with the most numbers them. Undefined if none has any. */
export const bedPatternOf = remembered((file: PourFile): BedPattern | undefined => {
  const [mark] = marksOf(file).toSorted((a, b) => b.data.strands.length - a.data.strands.length);
  return mark?.data.strands.length ? { mark, strands: valuesOf(mark.data.strands) } : undefined;
});

export function patternNumbersOf(file: PourFile): number[] {
  return bedPatternOf(file)?.strands.map((_strand, index) => index + 1) ?? [];
}
