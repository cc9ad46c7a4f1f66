import type { Calculation } from '../verdicts';
import { instrumentCheck } from './instrument-check';

export * from './instrument-check';

export const instrumentCalculations: Calculation[] = [instrumentCheck];
