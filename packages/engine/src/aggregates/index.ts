import type { Calculation } from '../verdicts';
import { aggregateMoisture } from './moisture';
import { sieveAnalysis } from './sieve-analysis';

export * from './grading-band';
export * from './moisture';
export * from './rules';
export * from './sieve-analysis';
export * from './sieves';

export const aggregateCalculations: Calculation[] = [sieveAnalysis, aggregateMoisture];
