import type { LimitBook } from '../limits';
import { HOUR_MS, type Instant, instantOf, inUnit, type Phrase, say } from '../quantities';
import { check, type Check } from '../verdicts';
import type { Cure, CureSensor } from './cure';
import { Series } from './readings';
import { CURING_RULES } from './rules';
import { extremeOf, follow, partIn, raisedTo, steepestHour } from './series';
import { type CureWindow, windowsOf } from './windows';

const NO_READINGS = say`There are too few readings for this part of the cure.`;
const NO_INITIAL_SET = say`Give the time of initial set, or the mix's preset time.`;

/** A time, for a phrase. */
export function timeAt(epochMs: number): { at: Instant } {
  return { at: instantOf(epochMs) };
}

function unjudged({ rule, band, span }: CureWindow, subject: string): Check[] {
  return check(rule, band, undefined, { subject, note: span ? NO_READINGS : NO_INITIAL_SET });
}

/** The hottest point against an upper bound, and the coldest against a lower one. */
export function temperatureChecks(window: CureWindow, { name, readings }: CureSensor): Check[] {
  const { rule, band, span } = window;
  const part = span ? partIn(readings, span) : Series.EMPTY;
  const [hottest, coldest] = [extremeOf(part, 'hottest'), extremeOf(part, 'coldest')];
  if (!hottest || !coldest) return unjudged(window, name);

  const judgePoint = (word: string, [at, temperature]: typeof hottest): Check[] =>
    check(rule, band, temperature, { subject: name, note: say`${word} at ${timeAt(at)}.` });
  return [
    ...(band.upper || !band.lower ? judgePoint('Hottest', hottest) : []),
    ...(band.lower ? judgePoint('Coldest', coldest) : []),
  ];
}

export function rateChecks(window: CureWindow, sensor: CureSensor, way: 'rise' | 'fall'): Check[] {
  const { rule, band, span, downTo } = window;
  const part = span ? partIn(sensor.readings, span) : Series.EMPTY;
  const steepest = steepestHour(downTo === undefined ? part : raisedTo(part, downTo), way);
  if (!steepest) return unjudged(window, sensor.name);

  const { change, from, to } = steepest;
  const floor = downTo === undefined ? say`` : say`, above ${inUnit(downTo, 'F')}`;
  const note: Phrase =
    change > 0 ? say`From ${timeAt(from)} to ${timeAt(to)}${floor}.` : say`No ${way}${floor}.`;
  return check(rule, band, change, { subject: sensor.name, note });
}

/** Only a reading no further from release than the coverage rule allows can speak for it. */
function temperatureAtRelease(readings: Series, cure: Cure, limits: LimitBook): number | undefined {
  const { released } = cure;
  if (released === undefined) return undefined;
  const hours = limits.band(CURING_RULES.coverage.id, cure.facts)?.upper?.value ?? 0;
  const hasReadingNear = readings.some((at) => Math.abs(at - released) <= hours * HOUR_MS);
  return hasReadingNear ? follow(readings)(released) : undefined;
}

function releaseCheck({ name, readings }: CureSensor, cure: Cure, limits: LimitBook): Check[] {
  const rule = CURING_RULES.releaseTemperature;
  const band = limits.band(rule.id, cure.facts);
  if (!band) return [];
  const temperature = temperatureAtRelease(readings, cure, limits);
  const note = temperature === undefined ? say`There is no reading at release.` : undefined;
  return check(rule, band, temperature, { subject: name, note });
}

/** A sensor that comes out reads cold. Saying that one came out must not hide that it read hot. */
function heatAfterPullOut(
  { name, afterPullOut = Series.EMPTY }: CureSensor,
  cure: Cure,
  limits: LimitBook,
): Check[] {
  const rule = CURING_RULES.peak;
  const hottest = extremeOf(afterPullOut, 'hottest');
  if (!hottest) return [];
  const note = say`At ${timeAt(hottest[0])}, after the sensor is said to have come out.`;
  const checks = check(rule, limits.band(rule.id, cure.facts), hottest[1], { subject: name, note });
  return checks.filter(({ verdict }) => verdict === 'fail');
}

/** Only what it read colder than when it came out is set aside. */
function withLaterHeat(sensor: CureSensor): CureSensor {
  const { readings, afterPullOut = Series.EMPTY } = sensor;
  const hotter = afterPullOut.filter((_at, value) => value > (readings.at(-1)?.[1] ?? -Infinity));
  return hotter.length > 0 ? { ...sensor, readings: Series.of(readings, hotter) } : sensor;
}

/** The rules that judge each sensor by itself, every limit in its own window. */
export function sensorChecks(sensor: CureSensor, cure: Cure, limits: LimitBook): Check[] {
  const { peak, rise, preset, cooling, minimum } = CURING_RULES;
  const heated = withLaterHeat(sensor);
  return [
    ...windowsOf(peak, cure, limits).flatMap((window) => temperatureChecks(window, sensor)),
    ...heatAfterPullOut(sensor, cure, limits),
    ...windowsOf(rise, cure, limits).flatMap((window) => rateChecks(window, heated, 'rise')),
    ...windowsOf(preset, cure, limits).flatMap((window) => temperatureChecks(window, heated)),
    ...windowsOf(cooling, cure, limits).flatMap((window) => rateChecks(window, sensor, 'fall')),
    ...windowsOf(minimum, cure, limits).flatMap((window) => temperatureChecks(window, sensor)),
    ...releaseCheck(sensor, cure, limits),
  ];
}
