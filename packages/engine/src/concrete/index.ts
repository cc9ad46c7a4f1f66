import type { Calculation } from '../verdicts';
import { batchWater } from './batch-water';
import { freshTests } from './fresh-tests';

export * from './batch-water';
export * from './consistency';
export * from './fresh-tests';
export * from './rules';
export { lacksMixRange, lacksOnlyMixRanges, type MixRange } from './mix-range';

export const freshConcreteCalculations: Calculation[] = [freshTests, batchWater];
