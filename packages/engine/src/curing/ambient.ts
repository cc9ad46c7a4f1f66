import type { LimitBook } from '../limits';
import { HOUR_MS, say } from '../quantities';
import { check, type Check } from '../verdicts';
import { type Cure, type CureSensor, sensorOf } from './cure';
import type { CureChannel, CureInput } from './cure-input';
import type { CureReading, Series } from './readings';
import { CURING_RULES } from './rules';
import { sensorChecks, timeAt } from './sensor-checks';
import { extremeOf } from './series';

interface Reading {
  sensor: CureSensor;
  reading: CureReading;
}

function nearest(sensors: CureSensor[], to: number, other?: Reading): Reading | undefined {
  let found: Reading | undefined;
  for (const sensor of sensors) {
    for (const reading of sensor.readings) {
      const isNearer = !found || Math.abs(reading[0] - to) < Math.abs(found.reading[0] - to);
      if (isNearer && reading[0] !== other?.reading[0]) found = { sensor, reading };
    }
  }
  return found;
}

function hoursFrom(at: number, found?: Reading): number | undefined {
  return found && Math.abs(found.reading[0] - at) / HOUR_MS;
}

function coldestCheck(name: string, readings: Series, cure: Cure, limits: LimitBook): Check[] {
  const rule = CURING_RULES.minimum;
  const coldest = extremeOf(readings, 'coldest');
  if (!coldest) return [];
  const note = say`Coldest at ${timeAt(coldest[0])}.`;
  return check(rule, limits.band(rule.id, cure.facts), coldest[1], { subject: name, note });
}

/** A cure without heat needs a reading near each of its ends, in the concrete or else in the air. */
export function ambientChecks(input: CureInput, cure: Cure, limits: LimitBook): Check[] {
  const rule = CURING_RULES.ambientReading;
  const band = limits.band(rule.id);
  const allowed = band?.upper?.value ?? 0;
  const until = (cure.released ?? Infinity) + allowed * HOUR_MS;
  const sensorsIn = (place: CureChannel['placement'], from: number): CureSensor[] =>
    input.channels
      .filter(({ placement = 'concrete' }) => placement === place)
      .map((channel) => sensorOf(channel, { from, to: until }, limits));
  const inConcrete = sensorsIn('concrete', cure.placed);
  const inAir = sensorsIn('air', cure.placed - allowed * HOUR_MS);

  const readingNear = (at: number, other?: Reading): Reading | undefined => {
    const best = nearest(inConcrete, at, other);
    const isInTime = (hoursFrom(at, best) ?? Infinity) <= allowed;
    return isInTime ? best : nearest([...inConcrete, ...inAir], at, other);
  };
  const first = readingNear(cure.placed);
  const last = cure.released === undefined ? undefined : readingNear(cure.released, first);
  const nearEnd = (subject: string, hours?: number): Check[] =>
    check(rule, band, hours, { subject, outside: 'incomplete' });

  const ends = [first, last].flatMap((each) => each ?? []);
  const isAirJudged = ends.some(({ sensor }) => inAir.includes(sensor));
  const strongAt = cure.releaseStrength ?? cure.released ?? Infinity;
  const coldest = [...inConcrete, ...(isAirJudged ? inAir : [])].flatMap((sensor) => {
    const pulledOut = cure.sensors.find(({ name }) => name === sensor.name)?.afterPullOut?.at(0);
    const ownEnds = ends.filter((end) => end.sensor === sensor).map(({ reading }) => reading);
    const counted = sensor.readings.filter(
      (at, temperature) =>
        ownEnds.some((end) => end[0] === at && end[1] === temperature) ||
        (at >= cure.placed && at <= strongAt && at < (pulledOut?.[0] ?? Infinity)),
    );
    return coldestCheck(sensor.name, counted, cure, limits);
  });
  const hottest = cure.sensors
    .filter(({ readings }) => readings.length > 0)
    .flatMap((sensor) => sensorChecks(sensor, cure, limits))
    .filter((each) => each.rule !== CURING_RULES.minimum.id);

  return [
    ...hottest,
    ...coldest,
    ...nearEnd('At placing', hoursFrom(cure.placed, first)),
    ...nearEnd('At release', hoursFrom(cure.released ?? NaN, last)),
  ];
}
