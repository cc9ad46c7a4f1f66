import type { Calculation } from '../verdicts';
import { mixStatistics } from './mix-statistics';

export * from './control-chart';
export * from './jack-drift';
export * from './mix-statistics';
export * from './scatter';

export const statisticsCalculations: Calculation[] = [mixStatistics];
