import type { LimitBook } from '../limits';
import { atMost, inUnit, say, type Phrase } from '../quantities';
import type { Cure, CureSensor } from './cure';
import { CURING_RULES } from './limits';
import { timeAt } from './sensor-checks';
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

export function sensorWarnings(sensor: CureSensor, cure: Cure, limits: LimitBook): Phrase[] {
  const { name, faults, conflicts } = sensor;
  const warnings = unseenCooling(sensor, cure, limits);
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
