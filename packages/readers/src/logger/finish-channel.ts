import { HOUR_MS, Refusal } from '@castbook/engine';
import { countSteps, sortedOrder, stepTo, usualInterval } from './interval';
import type { LoggerChannel, TemperatureUnit } from './logger-file';
import { at, picked } from './number-list';
import { counted } from './phrases';
import { sensorRangeIn } from './sensor-range';
import type { Track } from './track';

/** A DS18B20 probe reads 85 °C until its first conversion. Concrete does not leap there and back. */
const POWER_ON = { C: { value: 85, leap: 20 }, F: { value: 185, leap: 36 } };

/** Puts a channel's readings in order, and sets aside its faults and exact repeats. */
export function finishChannel(
  track: Track,
  instants: Float64Array,
  { name, unit }: { name: string; unit: TemperatureUnit },
  warnings: string[],
): LoggerChannel {
  const read = track.values.view();
  const written = picked(instants, track.moments.view());
  const stepsBack = countSteps(written, (step) => step < 0);
  const order = stepsBack > 0 ? sortedOrder(written) : undefined;
  const [lowest, highest] = sensorRangeIn(unit);
  const powerOn = POWER_ON[unit];

  const times = new Float64Array(read.length);
  const values = new Float64Array(read.length);
  const found = { faults: 0, repeats: 0, clashes: 0, distantClashes: 0, resets: 0 };
  let example = track.firstFault;
  let count = 0;
  let previous = -1;
  for (let position = 0; position < read.length; position++) {
    const index = order?.[position] ?? position;
    const value = read[index] ?? NaN;
    if (!(value >= lowest && value <= highest)) {
      found.faults++;
      example ??= String(value);
      continue;
    }
    if (value === powerOn.value && leapTo(position, read, order) > powerOn.leap) {
      found.resets++;
      continue;
    }
    if (count > 0 && written[index] === times[count - 1]) {
      if (value === values[count - 1]) {
        found.repeats++;
        continue;
      }
      found.clashes++;
      if (Math.abs(index - previous) > 60 || stepTo(written, index) !== 0) found.distantClashes++;
    }
    previous = index;
    times[count] = written[index] ?? NaN;
    values[count++] = value;
  }

  const kept = count === read.length ? times : times.slice(0, count);
  checkOneSensor(name, kept, found);

  const warn = (amount: number, message: string): void => {
    if (amount > 0) warnings.push(`${name}: ${message}.`);
  };
  warn(found.faults, `set aside ${counted(found.faults, 'sensor fault')}, such as “${example}”`);
  warn(
    found.resets,
    `set aside ${counted(found.resets, 'lone reading')} of exactly ${powerOn.value} °${unit}, which a digital probe gives when it loses power`,
  );
  warn(track.otherUnits, `left out ${counted(track.otherUnits, 'row')} whose unit is not °F or °C`);
  warn(found.repeats, `left out ${counted(found.repeats, 'exact repeat')} of a reading`);
  warn(found.clashes, `kept ${counted(found.clashes, 'reading')} with the same time as another`);
  const isShuffled = stepsBack > 0 && countSteps(written, (step) => step > 0) > 0;
  warn(Number(isShuffled), 'some rows were out of order');
  warn(Number(track.changedUnit), `the unit changes within the file; all is given in °${unit}`);

  const longGap = Math.max(HOUR_MS, 2.5 * usualInterval(kept));
  const gaps = countSteps(kept, (step) => step > longGap);
  warn(gaps, `the readings have ${counted(gaps, 'gap')} of more than an hour`);
  const keptValues = count === read.length ? values : values.slice(0, count);
  return { name, unit, times: kept, values: keptValues, faults: found.faults + found.resets };
}

/** How far a reading stands above the higher of its neighbors in time. */
function leapTo(position: number, values: Float64Array, order: Uint32Array | undefined): number {
  const valueAt = (place: number): number => at(values, order ? (order[place] ?? -1) : place);
  const neighbors = [valueAt(position - 1), valueAt(position + 1)].filter(Number.isFinite);
  return neighbors.length > 0 ? valueAt(position) - Math.max(...neighbors) : 0;
}

function checkOneSensor(
  name: string,
  times: Float64Array,
  { clashes, distantClashes }: { clashes: number; distantClashes: number },
): void {
  if (distantClashes > 2 && distantClashes * 4 > times.length) {
    throw new Refusal(
      'file',
      `${name} has two different readings for many of its times, as if several sensors were listed one after another. Give each its own column, or add a Sensor column.`,
    );
  }
  // Times without their seconds may coincide. Whole hours or days of readings may not.
  const isCoarse = !(usualInterval(times) < HOUR_MS);
  if (isCoarse && clashes * 2 >= times.length && clashes > 0) {
    throw new Refusal(
      'file',
      `${name} has different readings at the same time, so the time of day or the sensor's name is missing. Export times like 2026-03-07 17:00.`,
    );
  }
}
