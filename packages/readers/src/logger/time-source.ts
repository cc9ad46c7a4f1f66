import { DAY_MS, HOUR_MS, MINUTE_MS } from '@castbook/engine';
import type { RawRow } from '../table/sheet';
import type { Stamp } from '../values/stamp';
import type { Column } from './layout';

/** The column or columns that say when a row was read. */
export interface TimeSource {
  columns: Column[];
  /** Without dates, `clock` is the time of day or the time since the start. */
  kind: 'dated' | 'timeOfDay' | 'elapsed';
  read(row: RawRow): Stamp;
}

export const NO_STAMP: Stamp = { date: '', clock: NaN, offset: NaN };
export const ELAPSED = /elapsed|duration|relative|\bage\b|since|run ?time|delta|offset/i;
export const ELAPSED_UNITS: [RegExp, number][] = [
  [/\b(ms|msec|milliseconds?)\b/i, 1],
  [/\b(s|secs?|seconds?)\b/i, 1000],
  [/\b(mins?|minutes?)\b/i, MINUTE_MS],
  [/\b(h|hrs?|hours?)\b/i, HOUR_MS],
  [/\b(d|days?)\b/i, DAY_MS],
];

/** How many different times the first rows have. A casting date beside each reading has one. */
export function varietyOf({ columns }: TimeSource): number {
  const rows = columns[0]?.sample.map((_, row) => columns.map(({ sample }) => sample[row]).join());
  return new Set(rows).size;
}
