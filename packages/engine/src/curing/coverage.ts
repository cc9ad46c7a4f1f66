import { type LimitBook, limitTerm, strictestBand } from '../limits';
import { atMost, HOUR_MS, roundTo, say } from '../quantities';
import { check, type Check, statedCheck } from '../verdicts';
import type { Cure, CureSensor } from './cure';
import { CURING_RULES } from './rules';
import { timeAt } from './sensor-checks';
import { type CureSpan, silencesIn } from './series';

function hoursOf({ from, to }: CureSpan): number {
  return (to - from) / HOUR_MS;
}

/** Every stretch between placing and release that went too long without a reading. */
export function gapsOf(sensor: CureSensor, cure: Cure, limits: LimitBook): CureSpan[] {
  const allowed = limits.band(CURING_RULES.coverage.id, cure.facts)?.upper;
  const gaps: CureSpan[] = [];
  if (!cure.facts.heatCure) return gaps;
  for (const silence of silencesIn(sensor.readings, cure.untilRelease)) {
    if (allowed && !atMost(hoursOf(silence), allowed.value)) gaps.push(silence);
  }
  return gaps;
}

/** Those with gaps, if the others cover the cure without them. `counted` says how many must. */
export function lostSensorsOf(cure: Cure, counted: Check[], limits: LimitBook): CureSensor[] {
  const needed = Math.max(1, ...counted.map(({ lower }) => lower?.value ?? 0));
  const lost = cure.sensors.filter(
    (sensor) => sensor.readings.length === 0 || gapsOf(sensor, cure, limits).length > 0,
  );
  return cure.sensors.length - lost.length >= needed ? lost : [];
}

export function coverageCheck(sensor: CureSensor, cure: Cure, limits: LimitBook): Check[] {
  const rule = CURING_RULES.coverage;
  const band = limits.band(rule.id, cure.facts);
  const subject = sensor.name;
  if (sensor.readings.length === 0) {
    const note = say`There are no readings from a sensor in the concrete during this cure.`;
    return check(rule, band, undefined, { subject, note });
  }

  let longest = { from: cure.placed, to: cure.placed };
  for (const silence of silencesIn(sensor.readings, cure.untilRelease)) {
    if (hoursOf(silence) > hoursOf(longest)) longest = silence;
  }
  const note = say`From ${timeAt(longest.from)} to ${timeAt(longest.to)}.`;
  return check(rule, band, hoursOf(longest), { subject, note, outside: 'incomplete' });
}

/** A cure cannot pass before it is over. */
export function stillRunningCheck(cure: Cure, limits: LimitBook): Check[] {
  const rule = CURING_RULES.coverage;
  const [limit] = limits.applying(rule.id, cure.facts);
  if (cure.released !== undefined || !limit) return [];
  const note = say`The cure is still running, and is judged up to its last reading.`;
  return statedCheck(rule, limit, 'incomplete', note);
}

export function sensorCountCheck(
  cure: Cure,
  bedLength: number | undefined,
  limits: LimitBook,
): Check[] {
  const rule = CURING_RULES.sensorCount;
  const forThisBed = limits.applying(rule.id, cure.facts).map((limit) => {
    const onePer = limitTerm(limit, 'onePer');
    if (!onePer || !bedLength || typeof limit.lower !== 'number') return limit;
    return { ...limit, lower: Math.max(limit.lower, roundTo(bedLength / onePer, 1, 'up')) };
  });
  if (forThisBed.length === 0) return [];
  const working = cure.sensors.filter((sensor) => sensor.readings.length > 0).length;
  return check(rule, strictestBand(forThisBed, cure.facts), working, { outside: 'incomplete' });
}
