import { DAY_MS, HOUR_MS } from '@castbook/engine';
import { formatOffset } from '../values/offsets';
import { jumpsBy, stepTo } from './interval';
import { at } from './number-list';
import { dayText } from './phrases';
import { changesBetween, offsetAt, type ClockChange } from './zones';

/*
 * `walls` are the times that a logger wrote, oldest first, counted as if in UTC. Whether its clock
 * followed a change shows in the steps between them.
 */

type Conduct =
  /** It changed, or was not logging then. Readings from `index` on have the new offset. */
  | { kind: 'jumped' | 'paused'; index: number }
  /** It changed, and the rows were then sorted, so the two passes of the hour alternate. */
  | { kind: 'sorted'; index: number; secondPass: number[] }
  | { kind: 'ignored' };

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
  if (zone && changesAround(walls, zone).some(followed)) {
    warnings.push(`The file states ${formatOffset(fixed)} throughout, but its clock changed.`);
    return offsetsInZone(walls, zone, warnings);
  }
  return new Float64Array(walls.length).fill(fixed);
}

/** Keeps an hour that repeats on a night when clocks go back somewhere, though not in the zone. */
export function keepRepeatedHour(
  walls: Float64Array,
  offsets: Float64Array,
  warnings: string[],
): void {
  for (let index = 1; index < walls.length; index++) {
    if (stepTo(walls, index) > 0 || offsets[index] !== offsets[index - 1]) continue;
    const when = new Date(at(walls, index));
    const isTheSeason = [3, 9, 10].includes(when.getUTCMonth());
    const isTheNight = when.getUTCDay() === 0 && when.getUTCHours() < 4;
    if (!isTheSeason || !isTheNight || !jumpsBy(walls, index, -HOUR_MS)) continue;

    const offset = at(offsets, index);
    for (let later = index; offsets[later] === offset; later++) offsets[later] = offset - HOUR_MS;
    warnings.push(
      `An hour repeats on ${dayText(at(walls, index))}. It was read as the clocks going back, and every reading was kept.`,
    );
  }
}

function changesAround(walls: Float64Array, zone: string): ClockChange[] {
  const latest = walls.reduce((most, wall) => Math.max(most, wall));
  return changesBetween(zone, at(walls, 0) - 2 * DAY_MS, latest + DAY_MS);
}

function isNear(walls: Float64Array, index: number, change: ClockChange): boolean {
  return index > 0 || Math.abs(at(walls, 0) - change.at - change.after) < HOUR_MS;
}

function conductAt(walls: Float64Array, change: ClockChange): Conduct {
  return change.after > change.before ? goingForward(walls, change) : goingBack(walls, change);
}

function firstFrom(walls: Float64Array, wall: number): number {
  const index = walls.findIndex((each) => each >= wall);
  return index < 0 ? walls.length : index;
}

function goingForward(walls: Float64Array, change: ClockChange): Conduct {
  // Some clocks show 02:00 once before they jump.
  const index = firstFrom(walls, change.at + change.before + 1);
  if (at(walls, index) < change.at + change.after) return { kind: 'ignored' };
  if (jumpsBy(walls, index, change.after - change.before)) return { kind: 'jumped', index };
  return jumpsBy(walls, index, 0) ? { kind: 'ignored' } : { kind: 'paused', index };
}

function goingBack(walls: Float64Array, change: ClockChange): Conduct {
  const size = change.before - change.after;
  const from = firstFrom(walls, change.at + change.after);
  const past = firstFrom(walls, change.at + change.before);
  const searchEnd = Math.min(walls.length - 1, firstFrom(walls, change.at + change.before + 1));

  const twins: number[] = [];
  for (let index = Math.max(1, from); index <= searchEnd; index++) {
    const step = stepTo(walls, index);
    const staysInTheHour = step < 0 && at(walls, index) >= change.at + change.after;
    if (staysInTheHour || jumpsBy(walls, index, -size)) return { kind: 'jumped', index };
    if (step === 0 && index < past) twins.push(index);
  }
  const twinsElsewhere = stepTo(walls, from - 1) === 0 || stepTo(walls, past + 1) === 0;
  if (twins.length > 0 && twins.length * 2 >= past - from - 1 && !twinsElsewhere) {
    return { kind: 'sorted', index: past, secondPass: twins };
  }

  // Begun in the repeated hour and never set back: that was the hour's second pass.
  if (from === 0) return { kind: 'paused', index: 0 };
  const loggedThrough = past - from > 1 || jumpsBy(walls, past, 0);
  return past < walls.length && loggedThrough
    ? { kind: 'ignored' }
    : { kind: 'paused', index: past };
}
