import type { PackedReadings } from '@castbook/contracts';
import { type CureSpan, quantity, type Series } from '@castbook/engine';
import type { LoggerChannel } from '@castbook/readers';
import { packReadings } from '@castbook/records';

/** The same reading exported again in the other unit differs by its rounding, in °F. */
const ROUNDING = 0.1;

export interface NewReadings {
  /** Undefined when the window has nothing new. */
  packed?: PackedReadings;
  repeated: number;
}

/** The index of the first time that is not before `at`. */
function indexAt(times: Float64Array, at: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((times[middle] ?? Infinity) < at) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A channel's readings within a window, less those that the pour has already. */
export function newReadings(channel: LoggerChannel, window: CureSpan, had: Series): NewReadings {
  const [start, end] = [indexAt(channel.times, window.from), indexAt(channel.times, window.to + 1)];
  const [times, values] = [channel.times.subarray(start, end), channel.values.subarray(start, end)];
  if (times.length === 0) return { repeated: 0 };
  if (had.length === 0) return { packed: packReadings(channel.unit, times, values), repeated: 0 };

  const known = had.sorted();

  let next = 0;
  const isNew = (at: number, temperature: number): boolean => {
    while (known.time(next) < at) next += 1;
    for (let same = next; known.time(same) === at; same++) {
      if (Math.abs(known.temperature(same) - temperature) < ROUNDING) return false;
    }
    return true;
  };
  const kept = Uint8Array.from(times, (at, index) =>
    Number(isNew(Math.round(at), quantity(values[index] ?? NaN, channel.unit))),
  );
  const isKept = (_value: number, index: number): boolean => kept[index] === 1;
  const newTimes = times.filter(isKept);
  return {
    packed:
      newTimes.length > 0 ? packReadings(channel.unit, newTimes, values.filter(isKept)) : undefined,
    repeated: times.length - newTimes.length,
  };
}
