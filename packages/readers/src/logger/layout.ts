import { Refusal } from '@castbook/engine';
import {
  filledCells,
  firstOf,
  textAt,
  type RawCell,
  type RawRow,
  type Sheet,
} from '../table/sheet';
import { decimalMarkOf, type DecimalMark } from '../values/numbers';
import { commonest, isReading, isTime, kindOf, type CellKind } from './cell-kind';
import { findBody, type Body } from './find-body';
import { headerRowsOf } from './header-rows';
import { legendOf } from './legend';
import { wordsOf } from './words';

export interface Column {
  index: number;
  /** Its cells in the header rows, top first, without blanks. */
  headings: string[];
  /** Its cells in the first rows of readings, blanks included. */
  sample: RawCell[];
  kind: CellKind;
  /** What the preamble says of it. */
  legend?: string;
}

/** How a sheet is arranged, judged from its top. */
export interface Layout {
  /** The rows above the header, each as one text. */
  preamble: string[];
  header: RawRow[];
  firstLine: number;
  columns: Column[];
  decimalMark: DecimalMark;
  /** Set where blanks part the columns, since an empty cell then shifts the ones after it. */
  fixedWidth?: number;
}

const TOP_ROWS = 1000;
const TOP_CELLS = 50_000;

/** Nothing, if the sheet has no rows of readings. */
export function layoutOf(sheet: Sheet): Layout | undefined {
  const top: RawRow[] = [];
  let cells = 0;
  for (const row of sheet.rows()) {
    if (top.push(row) === TOP_ROWS || (cells += row.cells.length) > TOP_CELLS) break;
  }
  const body = findBody(top);
  if (!body) return undefined;

  const above = top.filter((row) => row.line < body.firstLine);
  const headerRows = headerRowsOf(above, body);
  const usualWidth = commonest(body.rows.map((row) => row.cells.length)) ?? 0;
  const byBlanks = sheet.separator === ' ';
  const header = byBlanks ? headerRows.map((row) => linedUp(row, body, usualWidth)) : headerRows;
  if (sheet.separator === ',') checkNoSpill(header, body.rows);

  const width = Math.max(...[...header, ...body.rows].map((row) => row.cells.length));
  const hasCommas = body.rows.some((row) => row.cells.some((c) => /^-?\d+,\d+\D*$/.test(`${c}`)));
  const preamble = above.filter((row) => !headerRows.includes(row));
  const columns = Array.from({ length: width }, (_, index) => columnAt(index, header, body.rows));
  const legend = legendOf(preamble, columns);
  return {
    preamble: preamble.map(asText),
    header,
    firstLine: body.firstLine,
    columns: columns.map((column) => ({ ...column, legend: legend.get(column.index) })),
    // No temperature reaches a thousand, so 31,440 alone is a decimal.
    decimalMark: decimalMarkOf(body.rows) ?? (hasCommas && !hasPoints(body.rows) ? ',' : '.'),
    fixedWidth: byBlanks ? usualWidth : undefined,
  };
}

function hasPoints(rows: RawRow[]): boolean {
  return rows.some((row) => row.cells.some((cell) => /^-?\d+\.\d+$/.test(String(cell))));
}

function asText(row: RawRow): string {
  return filledCells(row).join(' ').slice(0, 500);
}

function columnAt(index: number, header: RawRow[], rows: RawRow[]): Column {
  const sample = rows.map((row) => row.cells[index] ?? '');
  const kinds = firstOf(
    sample.filter((cell) => cell !== ''),
    100,
  ).map(kindOf);
  const kind = commonest(kinds) ?? 'blank';
  return {
    index,
    headings: header.map((row) => textAt(row, index).slice(0, 200)).filter(Boolean),
    sample,
    // A sensor may report a fault, in words of its own, for most of the time.
    kind: !isTime(kind) && kinds.some(isReading) ? 'number' : kind,
  };
}

function linedUp(row: RawRow, { rows, timeColumn }: Body, width: number): RawRow {
  if (row.cells.length === width) return row;
  const timeIsApart = kindOf(textAt(rows[0], timeColumn + 1)) === 'clock';
  if (timeIsApart && row.cells.length === width - 1) {
    return { ...row, cells: row.cells.toSpliced(timeColumn + 1, 0, 'Time') };
  }
  if (row.cells.length === width + 1 && /^time/i.test(textAt(row, timeColumn + 1))) {
    return { ...row, cells: row.cells.toSpliced(timeColumn + 1, 1) };
  }
  throw new Refusal(
    'file',
    `The names on line ${row.line} cannot be matched to the columns below them, because only spaces part them. Export the file with commas or tabs.`,
  );
}

/** With a comma as both separator and decimal mark, 21,5 would be read as 21. */
function checkNoSpill(header: RawRow[], rows: RawRow[]): void {
  if (header.length === 0) return;
  const width = Math.max(...header.map((row) => row.cells.length));
  const spilled = rows.filter((row) => /^\d+$/.test(textAt(row, width)));
  if (!spilled[0] || spilled.length * 5 < rows.length) return;
  throw new Refusal(
    'file',
    `Line ${spilled[0].line} has more cells than the header. If it writes decimals with commas, export the file with semicolons or tabs between columns.`,
  );
}

export function headingOf(column: Column): string {
  return wordsOf(column.headings.join(' '));
}
