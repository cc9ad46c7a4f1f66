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
  const least = lower && roundTo(lower, MARK, 'up');
  const most = upper && roundTo(upper, MARK, 'down');
  const hasNoMark = least !== undefined && most !== undefined && least > most;
  return hasNoMark ? { lower, upper } : { lower: least, upper: most };
}
