import { median } from 'simple-statistics';
import { type CureReading, maturityOverTime, type MaturitySettings } from '../curing';
import { HOUR_MS, type Instant, instantOf, MINUTE_MS, readTable, type Stress } from '../quantities';
import { fitLine, type Point } from './fit-line';
import { type Forecast, FORECASTS, type Interval, tooFew } from './forecast';

/** How far past the last reading a cure is carried on. */
export const RELEASE_HORIZON_HOURS = 72;
const STEP_MS = 5 * MINUTE_MS;

/** A release test, with the equivalent age in hours of the coolest sensor at its time. */
export interface MaturityPair {
  maturity: number;
  strength: Stress;
}

export interface EarlierCure {
  pairs: MaturityPair[];
  /** °F at each whole hour from placing. Empty for a cure of another sort than the running one. */
  hourly: number[];
}

export interface ReleaseTimeInput {
  required: Stress;
  placedAt: Instant;
  /** The coolest sensor so far, from placing, in time order. */
  readings: readonly CureReading[];
  settings?: MaturitySettings;
  /** This pour's own last release test, which fell short. */
  lowTest?: MaturityPair & { at: Instant };
  history: EarlierCure[];
}

/** A time is undefined when it lies beyond the horizon. */
export type ReleaseTimeForecast = Forecast<Partial<Interval<Instant>> & { readUntil: Instant }>;

/** The median cure, for as many hours as most of the cures lasted. */
function usualCure(history: EarlierCure[]): [hour: number, temperature: number][] {
  const cures = history.map(({ hourly }) => hourly).filter((hourly) => hourly.length > 0);
  if (cures.length === 0) return [];
  const hours = Math.floor(median(cures.map((hourly) => hourly.length)));
  return Array.from({ length: hours }, (_each, hour) => [
    hour,
    median(cures.flatMap((hourly) => hourly[hour] ?? [])),
  ]);
}

/** The cure goes on as the mix's cures usually do, as much warmer or cooler as it is now. */
function restOfCure({ placedAt, history }: ReleaseTimeInput, last: CureReading): CureReading[] {
  const usual = usualCure(history);
  const usualAt = (at: number): number => {
    const hour = (at - Date.parse(placedAt)) / HOUR_MS;
    return (usual.length > 1 && readTable(usual, Math.min(hour, usual.length - 1))) || 0;
  };
  const [lastAt, temperature] = last;
  const offset = temperature - usualAt(lastAt);
  const first = (Math.floor(lastAt / STEP_MS) + 1) * STEP_MS;
  return Array.from({ length: (RELEASE_HORIZON_HOURS * HOUR_MS) / STEP_MS }, (_each, step) => {
    const at = first + step * STEP_MS;
    return [at, usualAt(at) + offset];
  });
}

function pointOf({ maturity, strength }: MaturityPair): Point {
  return [Math.log(maturity), strength];
}

/** When a cure will reach release strength, by a line of strength against the log of maturity. */
export function forecastReleaseTime(input: ReleaseTimeInput): ReleaseTimeForecast {
  const { required, readings, lowTest } = input;
  const history = input.history.filter(({ pairs }) => pairs.length > 0);
  const last = readings.at(-1);
  if (!last || history.length < FORECASTS.minHistory) return tooFew(history.length);

  // The tests of one pour share its concrete and its cure, so it is pours that count.
  const points = history.flatMap(({ pairs }) => pairs.map(pointOf));
  const line = fitLine(points, history.length);
  if (!line.surelyRises) return { status: 'not-enough-history', sampleSize: history.length };

  const notBefore = Date.parse(lowTest?.at ?? input.placedAt);
  const course = maturityOverTime([...readings, ...restOfCure(input, last)], input.settings)
    .filter(({ at, equivalentAge }) => at > notBefore && equivalentAge > 0)
    .map(({ at, equivalentAge }) => ({
      at,
      strength: line.predict(Math.log(equivalentAge), lowTest && pointOf(lowTest)),
    }));
  const reachedBy = (side: keyof Interval): Instant | undefined => {
    const point = course.find(({ strength }) => strength[side] >= required);
    return point && instantOf(point.at);
  };
  return {
    status: 'forecast',
    sampleSize: history.length,
    estimate: reachedBy('estimate'),
    lower: reachedBy('upper'),
    upper: reachedBy('lower'),
    readUntil: instantOf(last[0]),
  };
}
