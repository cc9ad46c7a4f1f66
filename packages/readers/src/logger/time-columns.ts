import { DAY_MS, HOUR_MS, MINUTE_MS } from '@castbook/engine';
import { textAt, type RawCell, type RawRow } from '../table/sheet';
import { parseDate, wallClockOfSerial } from '../values/calendar';
import { numberIn, type DecimalMark } from '../values/numbers';
import { parseOffset } from '../values/offsets';
import { splitStamp, type Stamp } from '../values/stamp';
import type { Column, Layout } from './layout';
import { MENTIONS_TIME, wordsOf } from './words';

/** The column or columns that say when a row was read. */
export interface TimeSource {
  columns: Column[];
  /** Without dates, `clock` is the time of day or the time since the start. */
  kind: 'dated' | 'timeOfDay' | 'elapsed';
  read(row: RawRow): Stamp;
}

type StampReader = (cell: RawCell) => Stamp;

const NO_STAMP: Stamp = { date: '', clock: NaN, offset: NaN };
const ELAPSED = /elapsed|duration|relative|\bage\b|since|run ?time|delta|offset/i;
const ELAPSED_UNITS: [RegExp, number][] = [
  [/\b(ms|msec|milliseconds?)\b/i, 1],
  [/\b(s|secs?|seconds?)\b/i, 1000],
  [/\b(mins?|minutes?)\b/i, MINUTE_MS],
  [/\b(h|hrs?|hours?)\b/i, HOUR_MS],
  [/\b(d|days?)\b/i, DAY_MS],
];
const PARTS = [
  /^(year|yyyy)$/i,
  /^month$/i,
  /^day$/i,
  /^(hour|hr)$/i,
  /^min(ute)?$/i,
  /^sec(ond)?$/i,
];

export function headingOf(column: Column): string {
  return wordsOf(column.headings.join(' '));
}

/** Every way in which the sheet tells the time, left to right. Dates are preferred to the rest. */
export function timeSourcesOf(layout: Layout): TimeSource[] {
  const dated = [...datedSources(layout), ...partsSource(layout)];
  return dated.length > 0 ? dated : undatedSources(layout);
}

function datedSources({ columns, decimalMark }: Layout): TimeSource[] {
  const halves = columns.find((column) => column.sample.every((c) => /^[ap]m$/i.test(`${c}`)));
  const zones = columns.find(isZoneColumn);
  const sources: TimeSource[] = [];
  for (const column of columns) {
    if (sources.some((source) => source.columns.includes(column))) continue;
    const readDate = stampReader(column, decimalMark);
    if (!readDate) continue;

    const hasOwnClock = column.sample.some((cell) => readDate(cell).clock > 0);
    const clocks = hasOwnClock ? undefined : nearestClockColumn(column, columns, decimalMark);
    const cellOf = (row: RawRow, { index }: Column, takesHalf: boolean): RawCell =>
      halves && takesHalf
        ? `${textAt(row, index)} ${textAt(row, halves.index)}`
        : (row.cells[index] ?? '');
    const read = (row: RawRow): Stamp => {
      let stamp = readDate(cellOf(row, column, !clocks));
      if (clocks) stamp = { ...clockIn(cellOf(row, clocks, true), decimalMark), date: stamp.date };
      // Spreadsheets write midnight as a date alone.
      else if (Number.isNaN(stamp.clock) && stamp.date) stamp = { ...stamp, clock: 0 };
      return zones ? { ...stamp, offset: parseOffset(textAt(row, zones.index)) } : stamp;
    };
    const used = [column, clocks, halves, zones].filter((each) => each !== undefined);
    sources.push({ columns: used, kind: 'dated', read });
  }
  return sources;
}

function isZoneColumn(column: Column): boolean {
  const named = /zone|^tz$|(utc|gmt) offset/i.test(headingOf(column));
  return (
    (named || column.kind === 'text') &&
    column.sample.every((cell) => !Number.isNaN(parseOffset(String(cell))))
  );
}

function stampReader(column: Column, mark: DecimalMark): StampReader | undefined {
  if (column.kind === 'stamp' || column.kind === 'date') return (cell) => splitStamp(String(cell));
  const heading = headingOf(column);
  const mayBeTime = MENTIONS_TIME.test(heading) || (column.index === 0 && heading.length < 2);
  if (column.kind !== 'number' || !mayBeTime || ELAPSED.test(heading)) return undefined;

  const first = column.sample.find((cell) => cell !== '') ?? '';
  const value = numberIn(first, mark);
  if (parseDate(splitStamp(String(first)).date)) return (cell) => splitStamp(String(cell));
  const counted = (from: number, to: number, toMs: (n: number) => number, offset: number) =>
    value >= from && value < to
      ? (cell: RawCell): Stamp => {
          const count = numberIn(cell, mark);
          return count >= from && count < to ? stampAt(toMs(count), offset) : NO_STAMP;
        }
      : undefined;
  const hasUnit = ELAPSED_UNITS.slice(0, -1).some(([word]) => word.test(heading));
  return (
    (hasUnit ? undefined : counted(29_221, 73_051, wallClockOfSerial, NaN)) ??
    counted(6e8, 4e9, (seconds) => Math.round(seconds * 1000), 0) ??
    counted(6e11, 4e12, Math.round, 0)
  );
}

let lastDay = { midnight: NaN, date: '' };

function stampAt(time: number, offset: number): Stamp {
  const midnight = Math.floor(time / DAY_MS) * DAY_MS;
  if (midnight !== lastDay.midnight) {
    lastDay = { midnight, date: new Date(midnight).toISOString().slice(0, 10) };
  }
  return { date: lastDay.date, clock: time - midnight, offset };
}

function nearestClockColumn(date: Column, all: Column[], mark: DecimalMark): Column | undefined {
  const distance = (column: Column): number => Math.abs(column.index - date.index - 0.25);
  return all
    .filter((column) => column !== date && !ELAPSED.test(headingOf(column)))
    .filter((column) => {
      if (column.kind === 'clock') return true;
      const isClock = (cell: RawCell): boolean => clockIn(cell, mark).clock <= DAY_MS;
      return (
        /^(time|(uhr)?zeit|hora|heure)\b/i.test(headingOf(column)) && column.sample.every(isClock)
      );
    })
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** `17:20`, `17.20.00`, or Excel's fraction of a day. */
function clockIn(cell: RawCell, mark: DecimalMark): Stamp {
  const text = String(cell);
  if (text.includes(':') || /m$/i.test(text)) return splitStamp(text);
  if (/^\d\d?\.\d\d\.\d\d$/.test(text)) return splitStamp(text.replaceAll('.', ':'));
  const fraction = numberIn(cell, mark);
  if (!(fraction >= 0 && fraction < 1)) return NO_STAMP;
  return { ...NO_STAMP, clock: Math.round(fraction * 86_400) * 1000 };
}

function partsSource({ columns }: Layout): TimeSource[] {
  const parts = PARTS.map((name) => columns.find((column) => name.test(headingOf(column))));
  if (parts.slice(0, 4).includes(undefined)) return [];
  const read = (row: RawRow): Stamp => {
    const [year, month, day, ...clock] = parts.map((part) => (part ? textAt(row, part.index) : 0));
    return splitStamp(`${year}-${month}-${day} ${clock.join(':')}`);
  };
  return [{ columns: parts.filter((part) => part !== undefined), kind: 'dated', read }];
}

function undatedSources({ columns, decimalMark }: Layout): TimeSource[] {
  return columns.flatMap((column): TimeSource[] => {
    const heading = headingOf(column);
    if (column.kind === 'clock') {
      const read = (row: RawRow): Stamp => splitStamp(textAt(row, column.index));
      const startsAtZero = /^0?0:00(:00)?$/.test(String(column.sample[0]));
      const kind = ELAPSED.test(heading) || startsAtZero ? 'elapsed' : 'timeOfDay';
      return [{ columns: [column], kind, read }];
    }
    const unit = ELAPSED_UNITS.find(([word]) => word.test(heading));
    const isTime = MENTIONS_TIME.test(heading) || ELAPSED.test(heading) || /^\w{4,}$/.test(heading);
    if (column.kind !== 'number' || !unit || !isTime || /equiv/i.test(heading)) return [];
    const read = (row: RawRow): Stamp => ({
      ...NO_STAMP,
      clock: Math.round(numberIn(row.cells[column.index] ?? '', decimalMark) * unit[1]),
    });
    return [{ columns: [column], kind: 'elapsed', read }];
  });
}
