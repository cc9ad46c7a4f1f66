import { readTable } from '../quantities';

/** House choices. A forecast gives no verdict and opens no gate. */
export const FORECASTS = {
  /** The percentage of outcomes that an interval is meant to hold. */
  confidence: 90,
  minHistory: 5,
} as const;

/** Student's t that leaves 5% in each tail, by degrees of freedom. */
// prettier-ignore
const STUDENT_T = [
  [1, 6.314], [2, 2.92], [3, 2.353], [4, 2.132], [5, 2.015], [6, 1.943], [7, 1.895], [8, 1.86],
  [10, 1.812], [12, 1.782], [15, 1.753], [20, 1.725], [30, 1.697], [60, 1.671], [120, 1.658],
] as const;
const MAX_FREEDOM = 120;

export function studentT(freedom: number): number {
  return readTable(STUDENT_T, Math.min(freedom, MAX_FREEDOM)) ?? Infinity;
}

export interface Interval<Amount = number> {
  estimate: Amount;
  lower: Amount;
  upper: Amount;
}

export interface NoForecast {
  status: 'not-enough-history';
  sampleSize: number;
  /** Absent where there are enough cases, but they are too alike to show a slope. */
  needed?: number;
}

export type Forecast<Found> = NoForecast | ({ status: 'forecast'; sampleSize: number } & Found);

export function tooFew(sampleSize: number): NoForecast {
  return { status: 'not-enough-history', sampleSize, needed: FORECASTS.minHistory };
}

export function around(estimate: number, margin: number): Interval {
  return { estimate, lower: estimate - margin, upper: estimate + margin };
}
