import { roundTo } from '@castbook/engine';

/** In inches: the finest mark of a rule. */
const MARK = 1 / 16;

export interface Bounds {
  lower?: number;
  upper?: number;
}

export function nearestMark(inches: number): number {
  return roundTo(inches, MARK);
}

/** Rounded inward, so that every mark between the two passes. Unchanged if there is no such mark. */
export function marksWithin({ lower, upper }: Bounds): Bounds {
  const min = lower && roundTo(lower, MARK, 'up');
  const max = upper && roundTo(upper, MARK, 'down');
  const hasNoMark = min !== undefined && max !== undefined && min > max;
  return hasNoMark ? { lower, upper } : { lower: min, upper: max };
}
