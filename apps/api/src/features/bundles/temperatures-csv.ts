import {
  instantOf,
  inUnit,
  SENSOR_PLACEMENTS,
  unitFor,
  UNITS,
  wallClockOf,
} from '@castbook/engine';
import { writeCsv } from '@castbook/readers';
import { type ChannelSources, cureChannelsOf, type PourFile, readingsOf } from '@castbook/records';
import { setImmediate } from 'node:timers/promises';

const ROWS_AT_ONCE = 2000;
const LINE_FEED = 0x0a;

async function* partsOf(file: PourFile, channels: ChannelSources[]): AsyncIterable<Uint8Array> {
  const { timeZone, units } = file.plant;
  const unit = unitFor('F', units);
  const headings = [
    'Sensor',
    'Where',
    'Time (UTC)',
    `Time (${timeZone})`,
    `Temperature (${UNITS[unit].symbol})`,
  ];
  yield writeCsv({ headings, rows: [] });

  for (const channel of channels) {
    const readings = readingsOf(file, channel).sorted();
    for (let start = 0; start < readings.length; start += ROWS_AT_ONCE) {
      const rows = [...readings.part(start, Math.min(start + ROWS_AT_ONCE, readings.length))].map(
        ([at, level]) => [
          channel.name,
          SENSOR_PLACEMENTS[channel.placement],
          instantOf(at),
          wallClockOf(instantOf(at), timeZone).replace('T', ' '),
          Number(inUnit(level, unit).value.toFixed(3)),
        ],
      );
      const headed = writeCsv({ headings, rows });
      yield headed.subarray(headed.indexOf(LINE_FEED) + 1);
      // A logger may have given a million readings, and the server has other work.
      await setImmediate();
    }
  }
}

/** Every reading that stands, sensor by sensor, in the plant's units. Undefined with no sensor. */
export function temperaturesCsv(file: PourFile): AsyncIterable<Uint8Array> | undefined {
  const channels = cureChannelsOf(file);
  return channels.length > 0 ? partsOf(file, channels) : undefined;
}
