import type { Calculation } from '../verdicts';
import { cylindersMade } from './cylinders-made';
import { strengthByMaturity } from './strength-by-maturity';
import { strengthTest } from './strength-test';

export * from './break-window';
export * from './cylinders-made';
export * from './rules';
export * from './specimen';
export { strengthStanding, type Retest, type StrengthStanding } from './standing';
export * from './strength-by-maturity';
export * from './strength-test';
export * from './test-input';
export { tooFewCylindersLeft } from './warnings';

export const strengthCalculations: Calculation[] = [
  strengthTest,
  cylindersMade,
  strengthByMaturity,
];
