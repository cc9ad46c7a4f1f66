import type { Placement } from '@castbook/contracts';
import { type CureReading, Series } from '@castbook/engine';
import { type PourFile, remembered } from '../core';
import { cureLogKind, cureReadingKind, liveSensorKind, liveSensorOf, packedIn } from './kinds';
import { unpackReadings } from './packed-readings';

/** A channel, and where its readings are, without the cost of unpacking them. */
export interface ChannelSources {
  name: string;
  placement: Placement;
  typed: CureReading[];
  /** The hashes of its bulk data. */
  logged: string[];
}

export function channelKey(name: string, placement: Placement): string {
  return `${placement} ${name.toLowerCase()}`;
}

/** The pour's channels: the live ones, then those from files, then those typed. */
export const cureChannelsOf = remembered((file: PourFile): ChannelSources[] => {
  const channels = new Map<string, ChannelSources>();
  const sourcesOf = (data: { channel: string; placement: Placement }): ChannelSources => {
    const { channel: name, placement } = data;
    const key = channelKey(name, placement);
    const sources = channels.get(key) ?? { name, placement, typed: [], logged: [] };
    channels.set(key, sources);
    return sources;
  };

  // A sensor that is assigned and has sent nothing is a gap, not a channel to pass over.
  for (const { body } of file.current(liveSensorKind)) sourcesOf(body.data);
  for (const { source, channels: logs } of file.current(cureLogKind).map(({ body }) => body.data)) {
    for (const log of logs) {
      const place = source === 'live' ? liveSensorOf(file, log.sensorId) : log;
      if (place) sourcesOf(place).logged.push(log.readings);
    }
  }
  for (const { body, measuredAt } of file.current(cureReadingKind)) {
    sourcesOf(body.data).typed.push([Date.parse(measuredAt), body.data.temperature.value]);
  }
  return [...channels.values()];
});

/** Every reading of a channel, in no set order. */
export function readingsOf(file: PourFile, { typed, logged }: ChannelSources): Series {
  const unpacked = logged.map((hash) => {
    const packed = packedIn(file, hash);
    if (!packed) throw new Error(`The pour's file lacks the readings ${hash}.`);
    return unpackReadings(packed);
  });
  return Series.of(typed, ...unpacked);
}
