import { DAY_MS } from '@castbook/engine';
import type { RawCell } from '../table/sheet';
import { numberIn, type DecimalMark } from '../values/numbers';
import { splitStamp, type Stamp } from '../values/stamp';
import { headingOf, type Column } from './layout';
import { ELAPSED, NO_STAMP } from './time-source';

/** The time of day, where it stands apart from the date. */
export interface ClockColumn {
  column: Column;
  read(cell: RawCell): Stamp;
}

const CLOCK_HEADING = /^(time|hour|(uhr)?zeit|hora|heure|ora|tijd|tid|aika)( ?\(?hh.*)?$/i;

export function nearestClockColumn(
  date: Column,
  all: Column[],
  mark: DecimalMark,
): ClockColumn | undefined {
  const distance = (column: Column): number => Math.abs(column.index - date.index - 0.25);
  return all
    .filter((column) => column !== date && !ELAPSED.test(headingOf(column)))
    .sort((a, b) => distance(a) - distance(b))
    .map((column) => asClockColumn(column, mark))
    .find(Boolean);
}

/** A column without colons must be headed as a time, and fit one form in every row. */
function asClockColumn(column: Column, mark: DecimalMark): ClockColumn | undefined {
  if (column.kind === 'clock') return { column, read: (cell) => splitStamp(String(cell)) };
  const heading = headingOf(column);
  if (!CLOCK_HEADING.test(heading)) return undefined;

  const forms = [
    (cell: RawCell): Stamp => fractionOfDay(numberIn(cell, mark)),
    respelled(/^(\d\d?)\.(\d\d)\.(\d\d)$/, '$1:$2:$3'),
    respelled(/^(\d\d?)\.(\d\d)$/, '$1:$2'),
    ...(/^hour/i.test(heading) ? [respelled(/^(\d\d?)$/, '$1:00')] : []),
    ...(column.sample.some((cell) => Number(cell) >= 100) ? [withoutColon] : []),
  ];
  const read = forms.find((form) => column.sample.every((cell) => form(cell).clock <= DAY_MS));
  return read && { column, read };
}

function respelled(form: RegExp, usual: string): (cell: RawCell) => Stamp {
  return (cell) => (form.test(`${cell}`) ? splitStamp(`${cell}`.replace(form, usual)) : NO_STAMP);
}

/** 1620, and 20 for twenty past midnight. */
function withoutColon(cell: RawCell): Stamp {
  const digits = String(cell).padStart(4, '0');
  const isClock = cell !== '' && /^\d{4}$/.test(digits);
  return isClock ? splitStamp(`${digits.slice(0, 2)}:${digits.slice(2)}`) : NO_STAMP;
}

/** How Excel keeps a time of day. */
function fractionOfDay(fraction: number): Stamp {
  if (!(fraction >= 0 && fraction < 1)) return NO_STAMP;
  return { ...NO_STAMP, clock: Math.round(fraction * 86_400) * 1000 };
}
