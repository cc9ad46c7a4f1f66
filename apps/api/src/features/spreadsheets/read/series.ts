import { inUnit, parseQuantity, Refusal, UNITS, UnreadableQuantity } from '@castbook/engine';
import { fieldOf } from '../columns';
import { type Account, quoted } from './account';
import type { MatchedColumn } from './match-columns';
import type { SheetRow } from './read-rows';
import { stemOf } from './vocabulary';

/** Readings that differ by more than this part of their mean are not of one thing. */
const READINGS_AGREE_WITHIN = 0.1;

/** The columns of one field: by age, then by number where each has its own, else as they stand. */
export function seriesOf(
  field: string,
  matched: MatchedColumn[],
  headings: string[],
): MatchedColumn[] {
  const columns = matched.filter((column) => fieldOf(column) === field);
  const numberOf = (column: MatchedColumn): number =>
    stemOf(headings[column.index] ?? '', column).numbers[0] ?? 0;
  const places = new Set(columns.map((column) => `${column.hours} ${numberOf(column)}`));
  const isNumbered = places.size === columns.length;
  return columns.sort(
    (a, b) => (a.hours ?? 0) - (b.hours ?? 0) || (isNumbered ? numberOf(a) - numberOf(b) : 0),
  );
}

function meanOf(texts: string[], { key, input }: MatchedColumn): string | undefined {
  if (texts.length < 2 || input.type !== 'quantity') return texts[0];
  const readings = texts.map((text) => parseQuantity(text, input.unit));
  const values = readings.map(({ value }) => value as number);
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  if (Math.max(...values) - Math.min(...values) > mean * READINGS_AGREE_WITHIN) {
    throw new Refusal(key, `${texts.join(' and ')} are too far apart to be averaged.`);
  }
  const unit = readings[0]?.unit ?? input.unit;
  return `${Number(inUnit(mean, unit).value.toFixed(6))} ${UNITS[unit].symbol}`;
}

function average(row: SheetRow, group: MatchedColumn[], into: MatchedColumn): void {
  const texts = group.flatMap(({ key }) => row.values[key]?.toString() ?? []);
  if (texts.length === 0) return;
  for (const { key } of group) row.values[key] = undefined;
  try {
    row.values[into.key] = meanOf(texts, into);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof UnreadableQuantity)) throw error;
    (row.faults ??= []).push({ field: into.key, message: error.message });
  }
}

/**
 * Averages the readings of each specimen, and gives the columns whose keys the rows then have.
 * A field with one value left has it under the field's own key.
 */
export function averageReadings(
  rows: SheetRow[],
  matched: MatchedColumn[],
  headings: string[],
  account: Account,
): MatchedColumn[] {
  return [...new Set(matched.map(fieldOf))].flatMap((field) => {
    const columns = seriesOf(field, matched, headings);
    const [first] = columns;
    if (first?.several !== 'mean' || (columns.length === 1 && first.key === field)) return columns;
    const specimens = matched.filter((column) => fieldOf(column) === first.per).length || 1;
    if (columns.length > 1 && columns.length % specimens !== 0) return columns;

    const size = Math.max(1, columns.length / specimens);
    return columns.flatMap((column, at) => {
      if (at % size !== 0) return [];
      const group = columns.slice(at, at + size);
      const key = size === columns.length ? field : column.key;
      const title = size > 1 ? column.title.replace(/\W+(\d+[a-c]?|[a-f])$/i, '') : column.title;
      const into = { ...column, key, title };
      rows.forEach((row) => average(row, group, into));
      const names = group.map(({ index }) => quoted(headings[index] ?? ''));
      if (size > 1) account.tell(`These columns are averaged: ${names.join(', ')}.`);
      return into;
    });
  });
}
