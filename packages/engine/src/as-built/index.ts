import type { Calculation } from '../verdicts';
import { liftingCalculation } from './lifting';
import { strutCalculation } from './strut';
import { transferCalculation } from './transfer';
import { transferAlongCalculation } from './transfer-along';

export type { StressedSection } from './fibre-stresses';
export * from './lifting';
export * from './rules';
export * from './strut';
export * from './transfer';
export * from './transfer-along';

export const asBuiltCalculations: Calculation[] = [
  transferCalculation,
  transferAlongCalculation,
  liftingCalculation,
  strutCalculation,
];
