import type { Facts, LimitBook } from '../limits';
import { atMost, HOUR_MS, type Instant, quantity } from '../quantities';
import { Refusal } from '../refusal';
import type { CureChannel, CureInput } from './cure-input';
import { type CureReading, Series } from './readings';
import { CURING_RULES } from './rules';
import type { CureSpan } from './series';

/** A sensor in the concrete, with the readings that count. */
export interface CureSensor {
  name: string;
  readings: Series;
  /** Readings that no concrete could give, which are set aside. */
  faults: readonly CureReading[];
  /** How many readings differ from another at the same time. All of them are judged. */
  conflicts: number;
  /** What it read between being pulled out and release. */
  afterPullOut?: Series;
}

/** A cure's input made ready to judge. Times are milliseconds since the epoch. */
export interface Cure {
  placed: number;
  released?: number;
  initialSet?: number;
  heatStarted?: number;
  releaseStrength?: number;
  /** From placing to release, or to the last reading of a cure that is still running. */
  untilRelease: CureSpan;
  /** From placing to release or to the last reading, whichever is later. */
  whole: CureSpan;
  sensors: CureSensor[];
  facts: Facts;
}

function timeAfter(
  placed: number,
  instant: Instant | undefined,
  field: string,
): number | undefined {
  if (instant === undefined) return undefined;
  const time = Date.parse(instant);
  if (time < placed) throw new Refusal(field, 'This is before the concrete was placed.');
  return time;
}

const POWER_ON_VALUE = quantity(85, 'C');
const POWER_ON_JUMP = quantity(10, 'dC');

/** A digital probe that has just been powered reports exactly 85 °C once. */
export function isPowerOnValue(readings: Series, index: number): boolean {
  const temperature = readings.temperature(index);
  if (!atMost(temperature, POWER_ON_VALUE) || !atMost(POWER_ON_VALUE, temperature)) return false;
  const neighbors = [readings.temperature(index - 1), readings.temperature(index + 1)];
  return neighbors.every((each) => atMost(each, POWER_ON_VALUE - POWER_ON_JUMP));
}

/** Of readings in order, those at one time that only repeat the last one kept are dropped. */
function withoutRepeats(sorted: Series): Series {
  if (!sorted.some((at, _temperature, index) => at === sorted.time(index - 1))) return sorted;
  return Series.built(sorted.length, (add) => {
    let last: CureReading | undefined;
    for (const reading of sorted) {
      if (last?.[0] === reading[0] && atMost(reading[1], last[1])) continue;
      add(...reading);
      last = reading;
    }
  });
}

/** The readings of a channel that lie in a span, less its faults. */
export function sensorOf(
  channel: CureChannel,
  inConcrete: CureSpan,
  limits: LimitBook,
): CureSensor {
  const { lower, upper } = limits.band(CURING_RULES.sensorRange.id) ?? {};
  const isFault = (_at: number, temperature: number): boolean =>
    !Number.isFinite(temperature) ||
    (lower !== undefined && !atMost(lower.value, temperature)) ||
    (upper !== undefined && !atMost(temperature, upper.value));

  const during = Series.of(channel.readings).filter(
    (at) => at >= inConcrete.from && at <= inConcrete.to,
  );
  // Ordering ties by temperature makes the verdict the same however the readings arrived.
  const sound = withoutRepeats(
    during.filter((at, temperature) => !isFault(at, temperature)).sorted(),
  );
  const powerOns = sound.filter((_at, _temperature, index) => isPowerOnValue(sound, index));
  return {
    name: channel.name,
    readings: sound.filter((_at, _temperature, index) => !isPowerOnValue(sound, index)),
    faults: [...during.filter(isFault), ...powerOns].sort((a, b) => a[0] - b[0]),
    conflicts: sound.filter((at, _temperature, index) => at === sound.time(index - 1)).length,
  };
}

export function prepareCure(input: CureInput, limits: LimitBook): Cure {
  const placed = Date.parse(input.placedAt);
  const released = timeAfter(placed, input.releasedAt, 'releasedAt');
  const pulledOut = timeAfter(placed, input.pulledOutAt, 'pulledOutAt');
  const usualSet = input.presetTime === undefined ? undefined : placed + input.presetTime * HOUR_MS;

  const sensors = input.channels.flatMap((channel, index) => {
    if ((channel.placement ?? 'concrete') !== 'concrete') return [];
    const own = timeAfter(placed, channel.pulledOutAt, `channels.${index}.pulledOutAt`);
    const to = own ?? pulledOut ?? released ?? Infinity;
    const sensor = sensorOf(channel, { from: placed, to }, limits);
    if (to >= (released ?? Infinity)) return sensor;
    const outside = { from: to + 1, to: released ?? Infinity };
    return { ...sensor, afterPullOut: sensorOf(channel, outside, limits).readings };
  });
  const lastTimes = sensors.map((sensor) => sensor.readings.at(-1)?.[0] ?? placed);
  const end = Math.max(released ?? placed, ...lastTimes);

  return {
    placed,
    released,
    initialSet: timeAfter(placed, input.initialSetAt, 'initialSetAt') ?? usualSet,
    heatStarted: timeAfter(placed, input.heatStartedAt, 'heatStartedAt'),
    releaseStrength: timeAfter(placed, input.releaseStrengthAt, 'releaseStrengthAt'),
    untilRelease: { from: placed, to: released ?? end },
    whole: { from: placed, to: end },
    sensors,
    facts: { heatCure: input.heatCure ?? true, ettringiteProtected: input.ettringiteProtected },
  };
}
