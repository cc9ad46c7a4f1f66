import type { PreviewChannel } from '@castbook/contracts';
import { type CureReading, type CureSpan, instantOf, quantity } from '@castbook/engine';
import type { LoggerChannel } from '@castbook/readers';
import { thinReadings } from '@castbook/records';
import { type KnownLogger, usualUse } from './known-loggers';

const MAX_DRAWN = 600;
const BLOCK = 50_000;

export function spanOfChannels(channels: LoggerChannel[]): CureSpan {
  return {
    from: Math.min(...channels.map(({ times }) => times[0] ?? Infinity)),
    to: Math.max(...channels.map(({ times }) => times.at(-1) ?? -Infinity)),
  };
}

/** Block by block, so that a long channel is never in memory as pairs. */
function drawn({ times, values, unit }: LoggerChannel): CureReading[] {
  const kept: CureReading[] = [];
  for (let start = 0; start < times.length; start += BLOCK) {
    const block = Array.from(times.subarray(start, start + BLOCK), (at, index): CureReading => {
      return [at, quantity(values[start + index] ?? NaN, unit)];
    });
    kept.push(...thinReadings(block, MAX_DRAWN));
  }
  return thinReadings(kept, MAX_DRAWN);
}

export function previewOfChannel(channel: LoggerChannel, known?: KnownLogger): PreviewChannel {
  const { from, to } = spanOfChannels([channel]);
  return {
    name: channel.name,
    count: channel.times.length,
    first: instantOf(from),
    last: instantOf(to),
    readings: drawn(channel),
    use: usualUse(channel.name, known),
  };
}
