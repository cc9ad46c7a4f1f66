import type { UnsealedReadings } from '@castbook/contracts';
import { type CureInput, Series } from '@castbook/engine';
import type { PourFile } from '../core';
import { channelKey } from './channels';
import { cureOutlineOf, withCureReadings } from './cure-input';
import { liveSensorOf } from './kinds';
import { unpackReadings } from './packed-readings';

/** The cure with the live readings that have arrived and are not in the ledger yet. */
export function liveCureInput(file: PourFile, unsealed: UnsealedReadings[]): CureInput | undefined {
  const outline = cureOutlineOf(file);
  if (!outline) return undefined;

  const channels = withCureReadings(outline, file).channels.map((channel) => {
    const key = channelKey(channel.name, channel.placement ?? 'concrete');
    const more = unsealed.filter(({ sensorId }) => {
      const sensor = liveSensorOf(file, sensorId);
      return sensor && channelKey(sensor.channel, sensor.placement) === key;
    });
    const unpacked = more.map(({ readings }) => unpackReadings(readings));
    return { ...channel, readings: Series.of(channel.readings, ...unpacked) };
  });
  return { ...outline, channels };
}
