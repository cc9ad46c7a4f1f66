import type { LimitBook } from '../limits';
import { atMost, inUnit, type Phrase, say } from '../quantities';
import { type Cure, type CureSensor, sensorOf } from './cure';
import { type CureInput, SENSOR_PLACEMENTS } from './cure-input';
import { enclosureOf } from './enclosure';
import { CURING_RULES } from './rules';
import { timeAt } from './sensor-checks';
import { extremeOf } from './series';
import { windowsOf } from './windows';

function readingsInWords(count: number): string {
  return count === 1 ? '1 reading' : `${count} readings`;
}

function unseenCooling({ name, readings }: CureSensor, cure: Cure, limits: LimitBook): Phrase[] {
  const last = readings.at(-1);
  if (!last || cure.released === undefined) return [];

  const stillLimited = windowsOf(CURING_RULES.cooling, cure, limits).filter(({ downTo }) => {
    const cooled = downTo ?? limits.band(CURING_RULES.cooled.id, cure.facts)?.upper?.value;
    return cooled === undefined || !atMost(last[1], cooled);
  });
  if (stillLimited.length === 0) return [];
  const limited = stillLimited.flatMap(({ band }) => band.limits);
  const names = [...new Set(limited.map((limit) => limit.specification))].join(' and by ');
  const end = inUnit(last[1], 'F');
  return [say`${name}: the record ends at ${end}, before the cooling that is limited by ${names}.`];
}

function readingWarnings({ name, faults, conflicts }: CureSensor): Phrase[] {
  const warnings: Phrase[] = [];
  if (faults[0]) {
    const [count, first] = [readingsInWords(faults.length), timeAt(faults[0][0])];
    warnings.push(say`${name}: ${count} set aside as a sensor fault, from ${first}.`);
  }
  if (conflicts > 0) {
    const count = readingsInWords(conflicts);
    warnings.push(say`${name}: ${count} differed from another at the same time. All are judged.`);
  }
  return warnings;
}

/** The concrete's limits do not judge the air or the cylinders, but their heat is worth knowing of. */
function hotSurroundings({ channels }: CureInput, cure: Cure, limits: LimitBook): Phrase[] {
  const peak = limits.band(CURING_RULES.peak.id, cure.facts)?.upper?.value;
  const during = { from: cure.placed, to: cure.released ?? Infinity };
  return channels.flatMap((channel) => {
    const { name, placement = 'concrete' } = channel;
    if (placement === 'concrete' || peak === undefined) return [];
    const hottest = extremeOf(sensorOf(channel, during, limits).readings, 'hottest');
    if (!hottest || atMost(hottest[1], peak)) return [];
    const where = SENSOR_PLACEMENTS[placement].toLowerCase();
    return [
      say`${name}, ${where}, reached ${inUnit(hottest[1], 'F')}. The concrete's peak limit is ${inUnit(peak, 'F')}.`,
    ];
  });
}

export function cureWarnings(input: CureInput, cure: Cure, limits: LimitBook): Phrase[] {
  return [
    ...hotSurroundings(input, cure, limits),
    ...cure.sensors.flatMap((sensor) => [
      ...unseenCooling(sensor, cure, limits),
      ...readingWarnings(sensor),
    ]),
    ...(enclosureOf(input, cure, limits)?.sensors ?? []).flatMap(readingWarnings),
  ];
}
