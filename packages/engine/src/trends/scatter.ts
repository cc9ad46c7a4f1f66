import { mean, median, sampleStandardDeviation } from 'simple-statistics';

export interface Scatter {
  count: number;
  mean?: number;
  median?: number;
  /** The sample's. It needs two values. */
  deviation?: number;
}

export function scatterOf(values: number[]): Scatter {
  const count = values.length;
  if (count === 0) return { count };
  const deviation = count > 1 ? sampleStandardDeviation(values) : undefined;
  return { count, mean: mean(values), median: median(values), deviation };
}
