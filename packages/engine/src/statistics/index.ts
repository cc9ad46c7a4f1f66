import type { Calculation } from '../verdicts';
import { mixStatistics } from './mix-statistics';

export * from './mix-statistics';

export const statisticsCalculations: Calculation[] = [mixStatistics];
