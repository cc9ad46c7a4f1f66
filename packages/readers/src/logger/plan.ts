import { Refusal } from '@castbook/engine';
import type { Sheet } from '../table/sheet';
import { channelColumnsOf, type ChannelColumn } from './channel-columns';
import { isTime, kindOf } from './cell-kind';
import { layoutOf, type Column, type Layout } from './layout';
import { headingOf, timeSourcesOf, type TimeSource } from './time-columns';
import { NAMES_SENSOR } from './words';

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
  /** In a long file, with a row for each sensor at each time: the columns that name the sensor. */
  sensorColumns: number[];
  doubtful: string[];
}

/** A refusal is returned, not thrown: another sheet of the workbook may hold the readings. */
export function planOf(sheet: Sheet): Plan | Refusal {
  const layout = layoutOf(sheet);
  if (!layout) {
    return new Refusal('file', 'The file has no rows with both a time and a temperature.');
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
  const { channels, doubtful } = channelColumnsOf(layout, free);
  if (channels.length === 0) {
    const names = others.map(headingOf).filter(Boolean).slice(0, 10).join('; ');
    return new Refusal('file', `No column holds temperatures in °F or °C. The file has: ${names}.`);
  }

  const groups = groupsOf(sources, channels);
  return { sheet, layout, groups, sensorColumns: sensors.map(({ index }) => index), doubtful };
}

function sensorColumnsOf(columns: Column[], time: TimeSource): Column[] {
  const times = (time.columns[0]?.sample ?? []).map((_, row) =>
    time.columns.map((column) => column.sample[row]).join(),
  );
  const timesRepeat = new Set(times).size <= times.length * 0.75;
  const tellsRowsApart = ({ sample }: Column): boolean =>
    new Set(times.map((each, row) => `${each} ${sample[row]}`)).size >= times.length * 0.9;
  const isWords = ({ sample }: Column): boolean =>
    sample.some((cell) => kindOf(cell) === 'text') && !sample.some((c) => /\d[.,]\d/.test(`${c}`));

  const labels = columns.filter(({ sample }) => {
    const isFilled = sample.filter((cell) => cell !== '').length >= sample.length * 0.9;
    return isFilled && new Set(sample).size <= Math.max(2, sample.length / 2);
  });
  const named = labels.filter((column) => {
    const match = NAMES_SENSOR.exec(headingOf(column));
    if (!match) return false;
    // "Sensor" alone, over numbers, is as likely to head the readings.
    if (match[2] || column.kind === 'text' || isWords(column)) return true;
    return (
      column.sample.every((cell) => /^\d+$/.test(`${cell}`)) &&
      columns.length > 1 &&
      (timesRepeat || column.sample.every((cell) => Number(cell) < 33 || Number(cell) > 999))
    );
  });
  if (!timesRepeat || named.some(tellsRowsApart)) return named;
  const unnamed = labels.find((column) => column.kind === 'text' && tellsRowsApart(column));
  return unnamed ? [...named, unnamed] : named;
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

/** Of local time and UTC side by side, UTC needs no zone. */
function surest(sources: TimeSource[]): TimeSource | undefined {
  const isUniversal = ({ columns }: TimeSource): boolean =>
    columns.some((column) => /utc|gmt|epoch|unix/i.test(headingOf(column)));
  return sources.find(isUniversal) ?? sources[0];
}
