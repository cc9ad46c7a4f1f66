import { DAY_MS, type Day } from '@castbook/engine';
import { checkCount } from '../limits';
import { ordersFitting, parseDate, readAlike, type DateOrder } from '../values/calendar';
import type { WrittenDate } from '../values/calendar';
import { decimalMarkOf, numberIn, readsEitherWay, type DecimalMark } from '../values/numbers';
import { splitStamp } from '../values/stamp';
import { openSheets } from './open-sheets';
import type { Progress, RawCell, RawRow, Sheet, SheetLayout } from './sheet';
import { textAt } from './sheet';

/** Every cell keeps its `text`, so the mark 007 and the mix 824.1 can be taken as written. */
export type Cell =
  | { kind: 'blank'; text: '' }
  | { kind: 'text'; text: string }
  | { kind: 'number'; text: string; value: number }
  /** `time` is `17:05:00` on the writer's clock; `offset` is that clock's lead on UTC, in ms. */
  | { kind: 'date'; text: string; day: Day; time?: string; offset?: number }
  /** 1,234 or 03/04/2026, where nothing in the file says which. Read again with that option. */
  | { kind: 'ambiguous'; text: string; needs: 'decimalMark' | 'dateOrder' };

export interface Row extends Omit<RawRow, 'cells'> {
  cells: Cell[];
}

export interface Table extends SheetLayout {
  /** The sheet's name. Empty for a text file. */
  name: string;
  hidden: boolean;
  /** Without the empty rows. */
  rows: Row[];
}

/** The mark and the order are used only where the file does not show its own. */
export interface TableOptions {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  /** Only these columns show the decimal mark, so that the mix 824.1 does not. */
  numberColumns?: number[];
  onProgress?: Progress;
}

export const BLANK_CELL: Cell = { kind: 'blank', text: '' };

/** Every table of a CSV, TSV, text or xlsx file: one for each sheet that holds something. */
export function readTables(bytes: Uint8Array, options: TableOptions = {}): Table[] {
  const sheets = openSheets(bytes);
  let cellCount = 0;
  const tables = sheets.map((sheet, index) => {
    const rows: RawRow[] = [];
    for (const row of sheet.rows((part) => options.onProgress?.((index + part) / sheets.length))) {
      checkCount('tableCells', (cellCount += row.cells.length));
      rows.push(row);
    }
    const layout = sheet.layout?.() ?? { merges: [], hiddenColumns: [] };
    return {
      name: sheet.name,
      hidden: sheet.hidden,
      ...layout,
      rows: typedRows(sheet, rows, options),
    };
  });
  return tables.filter((table) => table.rows.length > 0);
}

/** A short row ends in blanks. */
export function cellAt(row: Row, column: number | undefined): Cell {
  return row.cells[column ?? -1] ?? BLANK_CELL;
}

function typedRows(sheet: Sheet, rows: RawRow[], options: TableOptions): Row[] {
  const usualMark = sheet.separator === ',' ? '.' : undefined;
  const { numberColumns } = options;
  const telling = numberColumns
    ? rows.map(({ line, cells }) => ({ line, cells: numberColumns.map((at) => cells[at] ?? '') }))
    : rows;
  const mark = decimalMarkOf(telling) ?? options.decimalMark ?? usualMark;
  const orders: DateOrder[][] = [];
  const ordersIn = (column: number): DateOrder[] =>
    (orders[column] ??= ordersOfColumn(rows, column, options.dateOrder));

  return rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, column) => typedCell(cell, mark, () => ordersIn(column))),
  }));
}

function ordersOfColumn(rows: RawRow[], column: number, given?: DateOrder): DateOrder[] {
  const texts = new Set(rows.map((row) => splitStamp(textAt(row, column)).date));
  const dates = [...texts].map(parseDate).filter((date) => date !== undefined);
  const fitting = ordersFitting(dates);
  if (given && (fitting.length === 0 || fitting.includes(given))) return [given];
  // 15-Jun-18 is how Excel writes a date, day first.
  return dates.every((date) => date.namesMonth) && fitting.includes('dmy') ? ['dmy'] : fitting;
}

function typedCell(cell: RawCell, mark: DecimalMark | undefined, orders: () => DateOrder[]): Cell {
  const text = String(cell);
  if (text === '') return BLANK_CELL;
  if (!mark && readsEitherWay(cell)) return { kind: 'ambiguous', text, needs: 'decimalMark' };
  const value = numberIn(cell, mark ?? '.');
  if (Number.isFinite(value)) return { kind: 'number', text, value };

  const stamp = splitStamp(text);
  const date = parseDate(stamp.date);
  if (!date || stamp.clock >= DAY_MS) return { kind: 'text', text };
  const midnight = settledMidnight(date, orders());
  if (midnight === undefined) return { kind: 'ambiguous', text, needs: 'dateOrder' };

  const iso = new Date(midnight + (stamp.clock || 0)).toISOString();
  return {
    kind: 'date',
    text,
    day: iso.slice(0, 10),
    ...(Number.isNaN(stamp.clock) ? {} : { time: iso.slice(11, 19) }),
    ...(Number.isNaN(stamp.offset) ? {} : { offset: stamp.offset }),
  };
}

function settledMidnight(date: WrittenDate, columnOrders: DateOrder[]): number | undefined {
  const orders = columnOrders.length > 0 ? columnOrders : ordersFitting([date]);
  return orders[0] && readAlike([date], orders) ? date.midnights[orders[0]] : undefined;
}
