import { jumpsBy, stepTo } from './interval';
import { at } from './number-list';
import type { ClockChange } from './zones';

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

export function conductAt(walls: Float64Array, change: ClockChange): Conduct {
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
