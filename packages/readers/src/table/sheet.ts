/** Trimmed text, or a number that a workbook stored as one. A workbook's dates are ISO text. */
export type RawCell = string | number;

export interface RawRow {
  /** The line of the file, or the row of the sheet, counted from 1. */
  line: number;
  cells: RawCell[];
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
