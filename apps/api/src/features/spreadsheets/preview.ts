import type { ImportPreview } from '@castbook/contracts';
import type { Column } from './columns';
import { placeOf } from './read/places';
import type { CellValue } from './read/read-cell';
import type { ReadSheet } from './read/read-sheet';

/** Only a break history can be longer. */
const MAX_PREVIEW_ROWS = 2000;

export function previewOf<Row extends { line: number }>(
  titles: string[],
  rows: Row[],
  cellsOf: (row: Row) => string[],
  sheets: string[],
): ImportPreview {
  const first = rows
    .slice(0, MAX_PREVIEW_ROWS)
    .map((row) => ({ ...placeOf(row.line, sheets), cells: cellsOf(row) }));
  return { titles, count: rows.length, first };
}

function shown(value: CellValue | undefined, { input }: Column): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  const text = String(value ?? '');
  if (input.type === 'instant') return text.replace('T', ' ');
  return input.type === 'choice' ? (input.options[text] ?? text) : text;
}

/** For an import that stores each row as it was read. */
export function previewOfRows({ filled, rows, layout }: ReadSheet): ImportPreview {
  return previewOf(
    filled.map(({ title }) => title),
    rows,
    ({ values }) => filled.map((column) => shown(values[column.key], column)),
    layout.sheetsRead,
  );
}
