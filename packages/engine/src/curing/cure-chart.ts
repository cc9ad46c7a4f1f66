import type { Citation, LimitBook } from '../limits';
import { citationOf } from '../verdicts';
import { gapsOf } from './coverage';
import { type Cure, type CureSensor, prepareCure } from './cure';
import type { CureInput } from './cure-input';
import { enclosureOf, enclosureWindows } from './enclosure';
import type { CureReading } from './readings';
import { CURING_RULES } from './rules';
import { type CureChange, type CureSpan, extremeOf, steepestHour } from './series';
import { type CureWindow, windowsOf } from './windows';

/** A level line, drawn over the time in which its limit holds. At release it is a point. */
export interface CureLimitLine extends Citation, CureSpan {
  rule: string;
  title: string;
  side: 'lower' | 'upper';
  temperature: number;
}

export interface ChartedSensor extends CureSensor {
  gaps: CureSpan[];
  peak?: CureReading;
  steepestRise?: CureChange;
  steepestCooling?: CureChange;
}

/** With its readings as arrays of pairs. */
export interface ListedSensor extends Omit<ChartedSensor, 'readings' | 'afterPullOut'> {
  readings: readonly CureReading[];
  afterPullOut?: readonly CureReading[];
}

/** Times are milliseconds since the epoch, and temperatures °F. */
export interface CureChart<Sensor = ListedSensor> {
  span: CureSpan;
  initialSet?: number;
  released?: number;
  lines: CureLimitLine[];
  /** The sensors in the concrete, with the readings that were judged. */
  sensors: Sensor[];
}

function linesOf({ rule, band, span }: CureWindow): CureLimitLine[] {
  return (['lower', 'upper'] as const).flatMap((side) => {
    const edge = band[side];
    if (!edge || !span) return [];
    const { id, title } = rule;
    return { rule: id, title, side, temperature: edge.value, ...span, ...citationOf(edge.limit) };
  });
}

function releaseWindows({ released, facts }: Cure, limits: LimitBook): CureWindow[] {
  const rule = CURING_RULES.releaseTemperature;
  const band = limits.band(rule.id, facts);
  if (!band || released === undefined) return [];
  return [{ rule, band, span: { from: released, to: released } }];
}

/** The places reach their range at different times, so each limit is drawn once, from the first. */
function enclosureLines(input: CureInput, cure: Cure, limits: LimitBook): CureLimitLine[] {
  const enclosure = enclosureOf(input, cure, limits);
  if (!enclosure) return [];
  const lines = enclosure.sensors
    .flatMap((sensor) => enclosureWindows(sensor, enclosure, cure, limits))
    .filter(({ rule, span }) => rule !== CURING_RULES.enclosureRise && span.from < span.to)
    .flatMap(linesOf)
    .sort((a, b) => b.from - a.from);
  return [...new Map(lines.map((line) => [`${line.rule} ${line.side}`, line])).values()];
}

/** What a chart draws. It is found as the verdict is, so the two cannot disagree. */
export function chartOfSeries(input: CureInput, limits: LimitBook): CureChart<ChartedSensor> {
  const cure = prepareCure(input, limits);
  const { peak, preset, minimum } = CURING_RULES;
  const windows = [peak, preset, minimum].flatMap((rule) => windowsOf(rule, cure, limits));
  return {
    span: cure.whole,
    initialSet: cure.initialSet,
    released: cure.released,
    lines: [
      ...[...windows, ...releaseWindows(cure, limits)].flatMap(linesOf),
      ...enclosureLines(input, cure, limits),
    ],
    sensors: cure.sensors.map((sensor) => ({
      ...sensor,
      gaps: gapsOf(sensor, cure, limits),
      peak: extremeOf(sensor.readings, 'hottest'),
      steepestRise: steepestHour(sensor.readings, 'rise'),
      steepestCooling: steepestHour(sensor.readings, 'fall'),
    })),
  };
}

/** The same chart as plain data, which a long record makes several times as large. */
export function cureChart(input: CureInput, limits: LimitBook): CureChart {
  const chart = chartOfSeries(input, limits);
  const sensors = chart.sensors.map(({ readings, afterPullOut, ...sensor }) => ({
    ...sensor,
    readings: [...readings],
    ...(afterPullOut && { afterPullOut: [...afterPullOut] }),
  }));
  return { ...chart, sensors };
}
