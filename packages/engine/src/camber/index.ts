import type { Calculation } from '../verdicts';

export * from './limits';

export const camberCalculations: Calculation[] = [];
