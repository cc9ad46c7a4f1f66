import type { Band, LimitBook } from '../limits';
import { AGGREGATE_RULES } from './rules';
import { type Grading, type Sieve, SIEVE_STACK } from './sieves';

export interface SieveBand {
  sieve: Sieve;
  band: Band;
}

/** The sieves that a grading is judged on, coarsest first, each with the percent that may pass it. */
export function gradingBand(grading: Grading, limits: LimitBook): SieveBand[] {
  return SIEVE_STACK.flatMap((sieve) => {
    const band = limits.band(AGGREGATE_RULES.passing.id, { grading, sieve });
    return band ? { sieve, band } : [];
  });
}
