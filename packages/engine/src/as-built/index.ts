import type { Calculation } from '../verdicts';
import { liftingCalculation } from './lifting';
import { strutCalculation } from './strut';
import { transferCalculation } from './transfer';

export type { StressedSection } from './fibre-stresses';
export * from './lifting';
export * from './limits';
export * from './strut';
export * from './transfer';

export const asBuiltCalculations: Calculation[] = [
  transferCalculation,
  liftingCalculation,
  strutCalculation,
];
