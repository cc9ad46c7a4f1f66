import { Refusal } from '@castbook/engine';
import type { Sheet } from '../table/sheet';
import { isTime } from './cell-kind';
import { type ChannelColumn, channelColumnsOf } from './channel-columns';
import { headingOf, type Layout, layoutOf } from './layout';
import { labelsOf, type UnusedColumn } from './left-out';
import { sensorColumnsOf } from './sensor-columns';
import { timeSourcesOf } from './time-columns';
import { type TimeSource, varietyOf } from './time-source';

/** Channels that share their times. Most files have one group; some give each channel its own. */
export interface Group {
  time: TimeSource;
  channels: ChannelColumn[];
}

/** What to take from which column of a sheet. */
export interface Plan {
  sheet: Sheet;
  layout: Layout;
  groups: Group[];
  /** In a long file, the columns that name the sensor of each row. */
  sensorColumns: number[];
  unused: UnusedColumn[];
}

/** A refusal is returned, not thrown: another sheet of the workbook may hold the readings. */
export function planOf(sheet: Sheet, takeIn: string[]): Plan | Refusal {
  const layout = layoutOf(sheet);
  if (!layout) {
    return new Refusal(
      'file',
      'The file has no rows with both a time and a temperature. Times should read like 2026-03-07 17:00.',
    );
  }
  const sources = timeSourcesOf(layout);
  const [firstSource] = sources;
  if (!firstSource) {
    const row = layout.columns.map((column) => column.sample[0]).join(' ');
    const message = `No date and time could be read on line ${layout.firstLine} (“${row.slice(0, 60).trim()}”). Export times like 2026-03-07 17:00.`;
    return new Refusal('file', message);
  }

  const others = layout.columns.filter(
    (column) => !isTime(column.kind) && !sources.some(({ columns }) => columns.includes(column)),
  );
  const sensors = sensorColumnsOf(others, firstSource);
  const free = others.filter((column) => !sensors.includes(column));
  const { channels, refused } = channelColumnsOf(layout, free, takeIn);
  if (channels.length === 0) {
    const names = refused
      .slice(0, 10)
      .map(({ label }) => label)
      .join('; ');
    return new Refusal('file', `No column holds temperatures in °F or °C. The file has: ${names}.`);
  }

  const groups = groupsOf(sources, channels);
  const labels = labelsOf(layout.columns);
  const otherTimes = layout.columns
    .filter((column) => !others.includes(column))
    .filter((column) => !groups.some(({ time }) => time.columns.includes(column)))
    .map(({ index }): UnusedColumn => ({ index, label: labels[index] ?? '', reason: 'time' }));
  const unused = [...refused, ...otherTimes];
  return { sheet, layout, groups, sensorColumns: sensors.map(({ index }) => index), unused };
}

/** A channel takes its time from the nearest run of time columns on its left. */
function groupsOf(sources: TimeSource[], channels: ChannelColumn[]): Group[] {
  const startOf = (source: TimeSource): number => source.columns[0]?.index ?? 0;
  const groups: Group[] = [];
  for (const channel of channels) {
    const previous = groups.at(-1);
    const after = previous?.channels.at(-1)?.index ?? -1;
    const run = sources.filter((each) => startOf(each) > after && startOf(each) < channel.index);
    const time = surest(run) ?? (previous ? undefined : surest(sources));
    if (time && time !== previous?.time) groups.push({ time, channels: [channel] });
    else previous?.channels.push(channel);
  }
  return groups;
}

/** Of local time and UTC side by side, UTC needs no zone. A date that seldom changes is a label. */
function surest(sources: TimeSource[]): TimeSource | undefined {
  const isUniversal = ({ columns }: TimeSource): boolean =>
    columns.some((column) => /utc|gmt|epoch|unix/i.test(headingOf(column)));
  const max = Math.max(...sources.map(varietyOf));
  const finest = sources.filter((source) => varietyOf(source) * 1.5 > max);
  return finest.find(isUniversal) ?? finest[0];
}
