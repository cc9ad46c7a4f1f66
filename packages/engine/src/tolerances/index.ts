import type { Calculation } from '../verdicts';
import { dimensionsCalculation, dimensionsNotedCalculation } from './dimensions';

export * from './dimensions';
export * from './inspection-list';
export * from './limits';
export * from './rules';
export * from './tolerance-band';

export const tolerancesCalculations: Calculation[] = [
  dimensionsCalculation,
  dimensionsNotedCalculation,
];
