import { DAY_MS } from '@castbook/engine';
import { textAt, type RawCell, type RawRow } from '../table/sheet';
import { parseDate, wallClockOfSerial } from '../values/calendar';
import { numberIn, type DecimalMark } from '../values/numbers';
import { parseOffset } from '../values/offsets';
import { offsetOrZone, splitStamp, type Stamp } from '../values/stamp';
import { isAbbreviation } from './abbreviations';
import { nearestClockColumn } from './clock-column';
import { headingOf, type Column, type Layout } from './layout';
import { ELAPSED, ELAPSED_UNITS, NO_STAMP, varietyOf, type TimeSource } from './time-source';
import { undatedSources } from './undated-times';
import { MENTIONS_TIME } from './words';
import { isZone } from './zones';

type StampReader = (cell: RawCell) => Stamp;

const PARTS = [
  /^(year|yyyy)$/i,
  /^month$/i,
  /^day$/i,
  /^(hour|hr)$/i,
  /^min(ute)?$/i,
  /^sec(ond)?$/i,
];

/** Every way in which the sheet tells the time, left to right. Dates are preferred to the rest. */
export function timeSourcesOf(layout: Layout): TimeSource[] {
  const dated = [...datedSources(layout), ...partsSource(layout)];
  const changing = (sources: TimeSource[]): TimeSource[] =>
    sources.filter((source) => varietyOf(source) > 1);
  const undated = undatedSources(layout);
  return [changing(dated), changing(undated), dated].find((each) => each.length > 0) ?? undated;
}

function datedSources({ columns, decimalMark }: Layout): TimeSource[] {
  const halves = columns.find((column) => column.sample.every((c) => /^[ap]m$/i.test(`${c}`)));
  const zoneColumn = columns.find(isZoneColumn);
  const sources: TimeSource[] = [];
  for (const column of columns) {
    if (column === zoneColumn) continue;
    if (sources.some((source) => source.columns.includes(column))) continue;
    const readDate = stampReader(column, decimalMark);
    if (!readDate) continue;

    // Beside a time in UTC, a zone says only where the logger was.
    const zones = /utc|gmt/i.test(headingOf(column)) ? undefined : zoneColumn;
    const hasOwnClock = column.sample.some((cell) => readDate(cell).clock > 0);
    const clocks = hasOwnClock ? undefined : nearestClockColumn(column, columns, decimalMark);
    const cellOf = (row: RawRow, { index }: Column, takesHalf: boolean): RawCell =>
      halves && takesHalf
        ? `${textAt(row, index)} ${textAt(row, halves.index)}`
        : (row.cells[index] ?? '');
    const read = (row: RawRow): Stamp => {
      let stamp = readDate(cellOf(row, column, !clocks));
      if (clocks) stamp = { ...clocks.read(cellOf(row, clocks.column, true)), date: stamp.date };
      // Spreadsheets write midnight as a date alone.
      else if (Number.isNaN(stamp.clock) && stamp.date) stamp = { ...stamp, clock: 0 };
      if (!zones || !Number.isNaN(stamp.offset)) return stamp;
      return { ...stamp, ...offsetOrZone(textAt(row, zones.index)) };
    };
    const used = [column, clocks?.column, halves, zoneColumn].filter((each) => each !== undefined);
    sources.push({ columns: used, kind: 'dated', read });
  }
  return sources;
}

function isZoneColumn(column: Column): boolean {
  const heading = headingOf(column);
  const cells = [...new Set(column.sample.map(String))].filter(Boolean);
  if (cells.length === 0 || column.kind === 'stamp' || column.kind === 'date') return false;
  if (/^(time ?zone|tz|zeitzone|(utc|gmt) ?offset|offset (from|to) (utc|gmt))\b/i.test(heading))
    return true;

  // A curing chamber has zones too, so under any other heading the cells must show it.
  const isZoneName = (cell: string): boolean =>
    isAbbreviation(cell) || (cell.includes('/') && isZone(cell));
  const mayBeOffset = (cell: string): boolean => /zone/i.test(heading) || /[a-z:]/i.test(cell);
  return cells.every(
    (cell) => isZoneName(cell) || (mayBeOffset(cell) && !Number.isNaN(parseOffset(cell))),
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

function partsSource({ columns }: Layout): TimeSource[] {
  const parts = PARTS.map((name) => columns.find((column) => name.test(headingOf(column))));
  if (parts.slice(0, 4).includes(undefined)) return [];
  const read = (row: RawRow): Stamp => {
    const [year, month, day, ...clock] = parts.map((part) => (part ? textAt(row, part.index) : 0));
    return splitStamp(`${year}-${month}-${day} ${clock.join(':')}`);
  };
  return [{ columns: parts.filter((part) => part !== undefined), kind: 'dated', read }];
}
