import type { Calculation } from '../verdicts';
import { batchTicket } from './batch-ticket';

export * from './batch-ticket';
export * from './batch-weights';
export * from './materials';
export * from './rules';
export * from './water-ratio';

export const batchingCalculations: Calculation[] = [batchTicket];
