import { mean, sampleStandardDeviation } from 'simple-statistics';
import { atMost, type Duration, inUnit, type Length, quantity } from '../quantities';
import { around, type Forecast, FORECASTS, type Interval, studentT, tooFew } from './forecast';

/** House choices. */
export const CAMBER_FORECAST = {
  /** A departure is a share of the predicted camber, or of this where that is smaller. */
  minScale: quantity(1 / 2, 'in'),
  /** No interval is finer than a reading. */
  minMargin: quantity(1 / 8, 'in'),
  /** Two readings closer together than this say little of growth. */
  leastGrowthTime: quantity(7, 'd'),
};

/** A reading in shade, with what was calculated for its age since release. */
export interface CamberObservation {
  age: Duration;
  measured: Length;
  predicted: Length;
}

export interface ShippingCamberInput {
  /** On the ship date. */
  age: Duration;
  predicted: Length;
  /** The piece's own, earliest first. */
  readings: CamberObservation[];
  /** Other pieces of the section and mix. */
  history: { pourId: string; readings: CamberObservation[] }[];
}

export type ShippingCamberForecast = Forecast<Interval & { usesOwnReading: boolean }>;

function scaleOf(predicted: number): number {
  return Math.max(Math.abs(predicted), CAMBER_FORECAST.minScale);
}

function departureOf({ measured, predicted }: CamberObservation): number {
  return (measured - predicted) / scaleOf(predicted);
}

/** Creep runs about evenly in the logarithm of time. */
function creepTime(from: Duration, to: Duration): number {
  const logOf = (age: Duration): number => Math.log1p(inUnit(age, 'd').value);
  return Math.max(0, logOf(to) - logOf(from));
}

interface Case {
  pourId: string;
  /** The departure that it gained, and over how much creep time. */
  gain: number;
  time: number;
}

/** Without a reading of its own, a piece is compared with others from no departure at release. */
function casesOf({ history }: ShippingCamberInput, hasOwnReading: boolean): Case[] {
  return history.flatMap(({ pourId, readings }) => {
    const [first, last] = [readings[0], readings.at(-1)];
    if (!first || !last) return [];
    const since = hasOwnReading ? first.age : quantity(0, 'h');
    if (last.age - since < CAMBER_FORECAST.leastGrowthTime) return [];
    const gain = departureOf(last) - (hasOwnReading ? departureOf(first) : 0);
    return { pourId, gain, time: creepTime(since, last.age) };
  });
}

/** The calculated camber, moved by the piece's last reading and by how like pieces went on to grow. */
export function forecastShippingCamber(input: ShippingCamberInput): ShippingCamberForecast {
  const own = input.readings.at(-1);
  const cases = casesOf(input, own !== undefined);
  // The pieces of a pour share their concrete, so it is pours that count.
  const pours = new Set(cases.map(({ pourId }) => pourId)).size;
  if (pours < FORECASTS.minHistory) return tooFew(pours);

  const gains = cases.map(({ gain }) => gain);
  const share = own ? creepTime(own.age, input.age) / mean(cases.map(({ time }) => time)) : 1;
  const departure = (own ? departureOf(own) : 0) + share * mean(gains);
  // Errors of reading do not shrink as the ship date nears, so neither does the interval.
  const error = sampleStandardDeviation(gains) * Math.sqrt(1 + 1 / pours) * Math.max(1, share);
  const scale = scaleOf(input.predicted);
  const margin = Math.max(studentT(pours - 1) * error * scale, CAMBER_FORECAST.minMargin);
  return {
    status: 'forecast',
    sampleSize: pours,
    ...around(input.predicted + departure * scale, margin),
    usesOwnReading: own !== undefined,
  };
}

/** The first less the second, with their errors taken as independent. */
export function differenceOf(first: Interval, second: Interval): Interval {
  const margin = Math.hypot(first.upper - first.estimate, second.upper - second.estimate);
  return around(first.estimate - second.estimate, margin);
}

export type Outlook = 'out' | 'at-risk' | 'within' | 'no-limit';

/** `out` when the estimate is beyond a bound, and `at-risk` when only its interval is. */
export function outlookOf(
  forecast: Interval,
  bounds: Partial<Omit<Interval, 'estimate'>>,
): Outlook {
  const { lower, upper } = bounds;
  if (lower === undefined && upper === undefined) return 'no-limit';
  const isWithin = (amount: number): boolean =>
    (lower === undefined || atMost(lower, amount)) &&
    (upper === undefined || atMost(amount, upper));
  if (!isWithin(forecast.estimate)) return 'out';
  return isWithin(forecast.lower) && isWithin(forecast.upper) ? 'within' : 'at-risk';
}
