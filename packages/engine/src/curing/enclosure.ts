import type { Band, LimitBook } from '../limits';
import { atMost, MINUTE_MS } from '../quantities';
import { type Cure, type CureSensor, sensorOf } from './cure';
import type { CureInput } from './cure-input';
import { earliestHeat } from './heat-wait';
import type { Series } from './readings';
import { CURING_RULES } from './rules';
import type { CureSpan } from './series';
import type { CureWindow } from './windows';

const { enclosureBeforeHeat, enclosureRise, enclosureHeated, enclosurePlaces } = CURING_RULES;

export const ENCLOSURE_RULES = [
  enclosureBeforeHeat,
  enclosureRise,
  enclosureHeated,
  enclosurePlaces,
];

/** Readings waver as they climb past a limit, so the climb may cross it again for this long. */
const WAVERING_MS = 15 * MINUTE_MS;

/** The air under the covers of a heat cure. Times are milliseconds since the epoch. */
export interface Enclosure {
  sensors: CureSensor[];
  /** From placing to release strength or, while that is not known, to the end of the cure so far. */
  span: CureSpan;
  /** As recorded, or else the first moment at which heat was allowed. */
  heatFrom: number;
}

/** One limit on one sensor, with the part of its record that the limit holds for. */
export interface EnclosureWindow extends CureWindow {
  span: CureSpan;
  readings: Series;
}

/** Undefined unless a specification limits its air. Pulling out the concrete's sensors ends none of it. */
export function enclosureOf(
  input: CureInput,
  cure: Cure,
  limits: LimitBook,
): Enclosure | undefined {
  const isLimited = ENCLOSURE_RULES.some(({ id }) => limits.band(id, cure.facts));
  if (!cure.facts.heatCure || !isLimited) return undefined;

  const sensors = input.channels
    .filter(({ placement }) => placement === 'air')
    .map((channel) =>
      sensorOf(channel, { from: cure.placed, to: cure.released ?? Infinity }, limits),
    );
  const lastTimes = sensors.map(({ readings }) => readings.at(-1)?.[0] ?? cure.placed);
  const end = Math.max(cure.untilRelease.to, ...lastTimes);
  return {
    sensors,
    span: {
      from: cure.placed,
      to: Math.min(cure.releaseStrength ?? end, cure.released ?? Infinity),
    },
    heatFrom: cure.heatStarted ?? earliestHeat(cure, limits),
  };
}

/** When the heated air came up to its range. Undefined if it has not. */
function arrivalIn(heated: Series, least: number): number | undefined {
  const isWarm = (temperature: number): boolean => atMost(least, temperature);
  const first = heated.filter((_at, temperature) => isWarm(temperature)).at(0)?.[0];
  if (first === undefined) return undefined;
  const lastDip = heated.filter((at, level) => at < first + WAVERING_MS && !isWarm(level)).at(-1);
  const settled = heated
    .filter((at, level) => at > (lastDip?.[0] ?? 0) && isWarm(level))
    .at(0)?.[0];
  return settled !== undefined && settled <= first + WAVERING_MS ? settled : first;
}

/**
 * Only real readings count, and no line between two: one drawn across the start of the heat would
 * put heat before it. The heated range has no lower limit until the air has come up to it.
 */
export function enclosureWindows(
  sensor: CureSensor,
  { span, heatFrom }: Enclosure,
  cure: Cure,
  limits: LimitBook,
): EnclosureWindow[] {
  const readingsIn = ({ from, to }: CureSpan): Series =>
    sensor.readings.filter((at) => at >= from && at <= to);
  const windowOf = (
    rule: CureWindow['rule'],
    band: Band | undefined,
    part: CureSpan,
  ): EnclosureWindow[] => (band ? [{ rule, band, span: part, readings: readingsIn(part) }] : []);

  const before = { from: span.from, to: Math.min(heatFrom, span.to) };
  const heated = { from: before.to, to: span.to };
  const range = limits.band(enclosureHeated.id, cure.facts);
  const arrival = range?.lower && arrivalIn(readingsIn(heated), range.lower.value);
  // The rise starts at the last reading without heat, so that its first step counts.
  const rising = { from: readingsIn(before).at(-1)?.[0] ?? heated.from, to: span.to };
  return [
    ...windowOf(enclosureBeforeHeat, limits.band(enclosureBeforeHeat.id, cure.facts), before),
    ...windowOf(enclosureRise, limits.band(enclosureRise.id, cure.facts), rising),
    ...windowOf(enclosureHeated, range?.upper && { ...range, lower: undefined }, heated),
    ...(arrival === undefined
      ? []
      : windowOf(enclosureHeated, range && { ...range, upper: undefined }, {
          ...heated,
          from: arrival,
        })),
  ];
}
