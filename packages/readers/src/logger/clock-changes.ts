import { DAY_MS, HOUR_MS } from '@castbook/engine';
import { formatOffset } from '../values/offsets';
import { zonesWintering } from './abbreviations';
import { conductAt } from './clock-conduct';
import { jumpsBy, stepTo } from './interval';
import { at } from './number-list';
import { dayText } from './phrases';
import { changesBetween, type ClockChange, offsetAt } from './zones';

/** The offset of each reading, from a clock that showed the zone's time at the first. */
export function offsetsInZone(walls: Float64Array, zone: string, warnings: string[]): Float64Array {
  let offset = offsetAt(zone, at(walls, 0) - 2 * DAY_MS);
  const offsets = new Float64Array(walls.length).fill(offset);
  let ignoresChanges = false;

  for (const change of changesAround(walls, zone)) {
    if (offset !== change.before) continue;
    const conduct = conductAt(walls, change);
    const day = dayText(change.at + change.before);
    if (conduct.kind === 'ignored' || (conduct.kind === 'paused' && ignoresChanges)) {
      if (!ignoresChanges) {
        warnings.push(
          `The logger did not follow the clock change on ${day}. Its times were read as ${formatOffset(offset)}, which assumes that its clock was right at the first reading.`,
        );
      }
      ignoresChanges = true;
      continue;
    }

    offset = change.after;
    offsets.fill(offset, conduct.index);
    if (conduct.kind === 'sorted') for (const index of conduct.secondPass) offsets[index] = offset;
    if (conduct.kind !== 'paused') {
      warnings.push(`The logger followed the clock change on ${day}. Every reading was kept.`);
    } else if (conduct.index < walls.length && isNear(walls, conduct.index, change)) {
      warnings.push(
        `The file does not show whether the logger followed the clock change on ${day}. It was assumed to.`,
      );
    }
  }
  return offsets;
}

/** The offset of each reading, where the file claims a fixed one but the clock may have changed. */
export function offsetsFromFixed(
  walls: Float64Array,
  fixed: number,
  zone: string | undefined,
  warnings: string[],
): Float64Array {
  const followed = (change: ClockChange): boolean => {
    const { kind } = conductAt(walls, change);
    return [change.before, change.after].includes(fixed) && ['jumped', 'sorted'].includes(kind);
  };
  // The logger may have been set up in another zone than the one given.
  const elsewhere = skipsAnHour(walls) ? zonesWintering(fixed) : [];
  const kept = [...(zone ? [zone] : []), ...elsewhere].find((each) =>
    changesAround(walls, each).some(followed),
  );
  if (kept) {
    warnings.push(`The file states ${formatOffset(fixed)} throughout, but its clock changed.`);
    return offsetsInZone(walls, kept, warnings);
  }
  return new Float64Array(walls.length).fill(fixed);
}

function skipsAnHour(walls: Float64Array): boolean {
  for (let index = 1; index < walls.length; index++) {
    if (stepTo(walls, index) > HOUR_MS && jumpsBy(walls, index, HOUR_MS)) return true;
  }
  return false;
}

/** Keeps an hour that repeats on a night when clocks go back somewhere, though not in the zone. */
export function keepRepeatedHour(
  walls: Float64Array,
  offsets: Float64Array,
  warnings: string[],
): void {
  for (let index = 1; index < walls.length; index++) {
    if (stepTo(walls, index) > 0 || offsets[index] !== offsets[index - 1]) continue;
    if (!isNightOfGoingBack(at(walls, index)) || !jumpsBy(walls, index, -HOUR_MS)) continue;

    const offset = at(offsets, index);
    for (let later = index; offsets[later] === offset; later++) offsets[later] = offset - HOUR_MS;
    warnings.push(
      `An hour repeats on ${dayText(at(walls, index))}. It was read as the clocks going back, and every reading was kept.`,
    );
  }
}

/** Sunday before dawn: the last of October, or the first of November or April. */
function isNightOfGoingBack(wall: number): boolean {
  const when = new Date(wall);
  const [month, day] = [when.getUTCMonth() + 1, when.getUTCDate()];
  const isTheWeek = month === 10 ? day > 24 : [4, 11].includes(month) && day <= 7;
  return isTheWeek && when.getUTCDay() === 0 && when.getUTCHours() < 4;
}

function changesAround(walls: Float64Array, zone: string): ClockChange[] {
  let latest = -Infinity;
  for (let index = 0; index < walls.length; index++) latest = Math.max(latest, at(walls, index));
  return changesBetween(zone, at(walls, 0) - 2 * DAY_MS, latest + DAY_MS);
}

function isNear(walls: Float64Array, index: number, change: ClockChange): boolean {
  return index > 0 || Math.abs(at(walls, 0) - change.at - change.after) < HOUR_MS;
}
