import { mean } from 'simple-statistics';
import { jackDrift } from '../src';

/** Synthetic normal scatter, the same for the same seed. */
export function seededNormal(seed: number): (deviation: number) => number {
  let state = Math.imul(seed, 0x9e3779b9);
  const uniform = (): number => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (((mixed ^ (mixed >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
  return (deviation) =>
    deviation * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export const STEADY_POURS = 20;
const [LIMIT, STRANDS, STRAND_SCATTER] = [5, 30, 0.7];

/**
 * A synthetic jack that is steady for twenty pours, and then gains `drift` points a pour.
 * Gives the pours after which it was warned of, and the first on which a strand failed.
 */
export function simulateJack(
  seed: number,
  { drift = 0, pourScatter = 0.5, pours = 100 } = {},
): { warnedAfter: number[]; failedOn?: number } {
  const normal = seededNormal(seed);
  const means: number[] = [];
  const warnedAfter: number[] = [];
  for (let pour = 0; pour < pours; pour++) {
    const level = drift * Math.max(0, pour + 1 - STEADY_POURS) + normal(pourScatter);
    const strands = Array.from({ length: STRANDS }, () => level + normal(STRAND_SCATTER));
    const hasFailed = strands.some((deviation) => Math.abs(deviation) > LIMIT);
    if (hasFailed && drift !== 0) return { warnedAfter, failedOn: pour };
    means.push(mean(strands));
    if (jackDrift(means, LIMIT)) warnedAfter.push(pour);
  }
  return { warnedAfter };
}
