/** Trimmed text, or a number that a workbook stored as one. A workbook's dates are ISO text. */
export type RawCell = string | number;

/** What a workbook shows of a cell, and its value does not. */
export type CellNote = 'stored-as-date' | 'struck-out' | 'formula-without-value' | 'error';

export interface RawRow {
  /** The line of the file, or the row of the sheet, counted from 1. */
  line: number;
  cells: RawCell[];
  /** By hand, or by a filter. */
  hidden?: true;
  /** By column. */
  notes?: Record<number, CellNote[]>;
}

/** Lines count from 1 and columns from 0. Both ends are in the range. */
export interface CellRange {
  firstLine: number;
  lastLine: number;
  firstColumn: number;
  lastColumn: number;
}

/** Only the first cell of a merged range holds its value. */
export interface SheetLayout {
  merges: CellRange[];
  hiddenColumns: number[];
}

/** Called now and then with the part done, from 0 to 1. */
export type Progress = (fraction: number) => void;

/** A table that is read from its bytes on each pass, so that its rows are never all in memory. */
export interface Sheet {
  /** Empty for a text file. */
  name: string;
  hidden: boolean;
  /** What parts the cells of a text file. A space stands for any run of blanks. */
  separator?: string;
  /** The rows that hold something. */
  rows(onProgress?: Progress): Iterable<RawRow>;
  /** A text file has none. */
  layout?(): SheetLayout;
}

export function textAt(row: RawRow | undefined, column: number): string {
  return String(row?.cells[column] ?? '');
}

export function filledCells(row: RawRow): RawCell[] {
  return row.cells.filter((cell) => cell !== '');
}

export function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  for (const item of items) {
    if (first.push(item) === count) break;
  }
  return first;
}
