import type { Duration, Stress } from '../quantities';
import { fitLine } from './fit-line';
import { type Forecast, FORECASTS, type Interval, tooFew } from './forecast';

/** House choice: two ages are alike when neither is more than this many times the other. */
export const LIKE_AGES = 1.35;
const MAX_BATCHES = 60;

export interface EarlyTest {
  age: Duration;
  strength: Stress;
  /** A heat-cured cylinder is far ahead of a standard one of its age. Unknown for some imports. */
  isStandardCured?: boolean;
}

/** One batch of concrete whose strength at the design age is known. */
export interface TestedBatch {
  mixId: string;
  early: EarlyTest[];
  age: Duration;
  strength: Stress;
}

export interface DesignStrengthInput {
  mixId: string;
  designAge: Duration;
  early: EarlyTest[];
  /** Oldest first. */
  history: TestedBatch[];
}

export type DesignStrengthForecast = Forecast<
  Interval & { from: EarlyTest; basis: 'this-mix' | 'other-mixes' }
>;

interface Pair {
  mixId: string;
  early: Stress;
  late: Stress;
}

function apart(a: number, b: number): number {
  return Math.max(a / b, b / a);
}

function pairsLike(test: EarlyTest, { history, designAge }: DesignStrengthInput): Pair[] {
  const isCuredAlike = ({ isStandardCured }: EarlyTest): boolean =>
    isStandardCured === undefined || isStandardCured === test.isStandardCured;
  return history.flatMap(({ mixId, early, age, strength }) => {
    const [nearest] = early
      .filter((each) => isCuredAlike(each) && apart(each.age, test.age) <= LIKE_AGES)
      .sort((a, b) => apart(a.age, test.age) - apart(b.age, test.age));
    const isAtAge = apart(age, designAge) <= LIKE_AGES;
    return nearest && isAtAge ? { mixId, early: nearest.strength, late: strength } : [];
  });
}

function forecastFrom(from: EarlyTest, input: DesignStrengthInput): DesignStrengthForecast {
  const pairs = pairsLike(from, input);
  const own = pairs.filter(({ mixId }) => mixId === input.mixId).slice(-MAX_BATCHES);
  // Batches of one mix are alike, so each other mix gives one pair, its latest.
  const others = new Map(pairs.map((pair) => [pair.mixId, pair]));
  others.delete(input.mixId);

  const basis = own.length >= FORECASTS.minHistory ? 'this-mix' : 'other-mixes';
  const used = basis === 'this-mix' ? own : [...others.values()];
  if (used.length < FORECASTS.minHistory) return tooFew(own.length);

  const line = fitLine(used.map(({ early, late }) => [early, late]));
  const { estimate, lower, upper } = line.predict(from.strength);
  return {
    status: 'forecast',
    sampleSize: used.length,
    estimate: Math.max(0, estimate),
    lower: Math.max(0, lower),
    upper: Math.max(0, upper),
    from,
    basis,
  };
}

/**
 * The strength at the design age, by a straight line through earlier batches' early and late
 * strengths. It goes by the latest early test that the mix's own history, or else the plant's, can match.
 */
export function forecastDesignStrength(input: DesignStrengthInput): DesignStrengthForecast {
  const latestFirst = [...input.early].sort((a, b) => b.age - a.age);
  const tries = latestFirst.map((test) => forecastFrom(test, input));
  const made = tries.filter((each) => each.status === 'forecast');
  const fromOwnMix = made.find(({ basis }) => basis === 'this-mix');
  return fromOwnMix ?? made[0] ?? tooFew(Math.max(0, ...tries.map((each) => each.sampleSize)));
}
