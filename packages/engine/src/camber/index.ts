import type { Calculation } from '../verdicts';
import { camberPredictionCalculation } from './prediction';
import { camberNotedCalculation, camberReadingCalculation } from './reading';

export * from './as-cast';
export * from './concrete-modulus';
export * from './rules';
export * from './prediction';
export type * from './prediction-input';
export * from './reading';
export type * from './reading-input';
export * from './timing';

export const camberCalculations: Calculation[] = [
  camberPredictionCalculation,
  camberReadingCalculation,
  camberNotedCalculation,
];
