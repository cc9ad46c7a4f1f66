import type { Band, LimitBook } from '../limits';
import { atMost, baseOf, HOUR_MS, MINUTE_MS } from '../quantities';
import type { Check } from '../verdicts';
import { type Cure, prepareCure } from './cure';
import type { CureInput } from './cure-input';
import { enclosureOf, enclosureWindows } from './enclosure';
import { earliestHeat } from './heat-wait';
import { type CureReading, Series } from './readings';
import { CURING_RULES } from './rules';
import { type CureSpan, follow, partIn, raisedTo } from './series';
import { type CureWindow, windowsOf } from './windows';

type Side = 'lower' | 'upper';

/** One stretch of time outside one limit. */
export interface CureExcursion extends CureSpan {
  rule: string;
  side: Side;
  /** Absent for a rule that judges the sensors together. */
  channel?: string;
  /** The furthest that it went, in base units. */
  worst: number;
}

type Stretch = Omit<CureExcursion, 'rule' | 'channel'>;

/** A curve that hovers on its limit makes one excursion, not one for each reading. */
const SAME_EXCURSION_MS = 30 * MINUTE_MS;

const { peak, preset, minimum, rise, cooling } = CURING_RULES;
const { heatWait, enclosureBeforeHeat, enclosureRise, enclosureHeated } = CURING_RULES;
const RULES_OVER_TIME = [peak, preset, minimum, rise, cooling];

function isBeyond(side: Side, value: number, bound: number): boolean {
  return side === 'upper' ? !atMost(value, bound) : !atMost(bound, value);
}

/** At each reading, the greater change of the hour that ends there and the hour that starts there. */
function* hourlyChanges(series: Series, sign: 1 | -1): Iterable<CureReading> {
  const [earlier, later] = [follow(series), follow(series)];
  for (const [at, temperature] of series) {
    const ahead = sign * (later(at + HOUR_MS) - temperature);
    const behind = sign * (temperature - earlier(at - HOUR_MS));
    yield [at, Math.max(ahead, behind)];
  }
}

function judgedIn({ rule, span, downTo }: CureWindow, readings: Series): Iterable<CureReading> {
  const part = span ? partIn(readings, span) : Series.EMPTY;
  if (rule === enclosureRise) return hourlyChanges(part, 1);
  if (rule !== rise && rule !== cooling) return part;
  return hourlyChanges(
    downTo === undefined ? part : raisedTo(part, downTo),
    rule === rise ? 1 : -1,
  );
}

function stretchesBeyond(series: Iterable<CureReading>, band: Band, side: Side): Stretch[] {
  const bound = band[side]?.value;
  if (bound === undefined) return [];
  const stretches: Stretch[] = [];
  let wasBeyond = false;
  for (const [at, value] of series) {
    const last = stretches.at(-1);
    const goesOn = last && (wasBeyond || at - last.to <= SAME_EXCURSION_MS);
    wasBeyond = isBeyond(side, value, bound);
    if (!wasBeyond) continue;
    if (!goesOn) stretches.push({ side, from: at, to: at, worst: value });
    else
      Object.assign(last, {
        to: at,
        worst: isBeyond(side, value, last.worst) ? value : last.worst,
      });
  }
  return stretches;
}

function excursionsIn(window: CureWindow, channel: string, readings: Series): CureExcursion[] {
  return (['lower', 'upper'] as const)
    .flatMap((side) => stretchesBeyond(judgedIn(window, readings), window.band, side))
    .map((stretch) => ({ rule: window.rule.id, channel, ...stretch }));
}

function enclosureExcursions(input: CureInput, cure: Cure, limits: LimitBook): CureExcursion[] {
  const enclosure = enclosureOf(input, cure, limits);
  if (!enclosure) return [];
  return enclosure.sensors.flatMap((sensor) =>
    enclosureWindows(sensor, enclosure, cure, limits).flatMap((window) =>
      excursionsIn(window, sensor.name, window.readings),
    ),
  );
}

/** The time that a failure covers when no stretch of readings shows it. */
function spanOfFailure(rule: string, cure: Cure, limits: LimitBook): CureSpan {
  if (rule !== heatWait.id || cure.heatStarted === undefined) return cure.whole;
  return { from: cure.heatStarted, to: earliestHeat(cure, limits) };
}

/** Where and how far a cure left its limits. Each of its failed `checks` has at least one. */
export function cureExcursions(
  input: CureInput,
  limits: LimitBook,
  checks: Check[],
): CureExcursion[] {
  const failed = checks.filter((check) => check.verdict === 'fail');
  if (failed.length === 0) return [];
  const cure = prepareCure(input, limits);

  const inConcrete = cure.sensors.flatMap(({ name, readings }) =>
    RULES_OVER_TIME.filter(({ id }) => failed.some((c) => c.rule === id && c.subject === name))
      .flatMap((rule) => windowsOf(rule, cure, limits))
      .flatMap((window) => excursionsIn(window, name, readings)),
  );
  const overTime = [...inConcrete, ...enclosureExcursions(input, cure, limits)];
  const others = failed.flatMap(({ rule, subject, measured, lower }): CureExcursion[] => {
    if (!measured || overTime.some((each) => each.rule === rule && each.channel === subject))
      return [];
    const side = lower && measured.value < lower.value ? 'lower' : 'upper';
    return [
      {
        rule,
        side,
        channel: subject,
        ...spanOfFailure(rule, cure, limits),
        worst: baseOf(measured),
      },
    ];
  });
  return [...overTime, ...others];
}

/** The same rule, sensor and stretch of time, however far each went. */
export function isSameExcursion(a: CureExcursion, b: CureExcursion): boolean {
  const isAlike = a.rule === b.rule && a.side === b.side && a.channel === b.channel;
  return isAlike && a.from <= b.to + SAME_EXCURSION_MS && b.from <= a.to + SAME_EXCURSION_MS;
}

/** True when `later` only repeats `known`: the same excursion, and no worse. */
export function repeatsExcursion(later: CureExcursion, known: CureExcursion): boolean {
  return isSameExcursion(later, known) && !isBeyond(later.side, later.worst, known.worst);
}

const UPPER_WORDS: Record<string, string> = {
  [peak.id]: 'too hot',
  [preset.id]: 'too hot before initial set',
  [rise.id]: 'heated too fast',
  [cooling.id]: 'cooled too fast',
  [CURING_RULES.spread.id]: 'uneven along the bed',
  [enclosureBeforeHeat.id]: 'enclosure too hot before heat',
  [enclosureRise.id]: 'enclosure heated too fast',
  [enclosureHeated.id]: 'enclosure too hot',
};

const LOWER_WORDS: Record<string, string> = {
  [CURING_RULES.releaseTemperature.id]: 'too cold at release',
  [heatWait.id]: 'heated too soon',
  [enclosureBeforeHeat.id]: 'enclosure too cold before heat',
  [enclosureHeated.id]: 'enclosure too cold',
};

/** "too cold" */
export function excursionInWords({ rule, side }: Pick<CureExcursion, 'rule' | 'side'>): string {
  if (side === 'upper') return UPPER_WORDS[rule] ?? 'above its limit';
  return LOWER_WORDS[rule] ?? 'too cold';
}
