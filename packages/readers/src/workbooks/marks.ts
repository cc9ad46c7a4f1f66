import { FILE_LIMITS } from '../limits';
import type { WorkbookCell } from '../table/put-cell';

/** What SheetJS does not tell of a sheet, taken from the file beside it. */
export interface SheetMarks {
  name?: string;
  hidden: boolean;
  hiddenLines: Set<number>;
  hiddenColumns: Set<number>;
  /** By `cellKey`. */
  cells: Map<number, CellMarks>;
}

export interface CellMarks {
  struck?: boolean;
  /** Takes the place of what SheetJS read. */
  instead?: WorkbookCell;
  /** The code of a number format. */
  format?: string;
}

export function noMarks(): SheetMarks {
  return { hidden: false, hiddenLines: new Set(), hiddenColumns: new Set(), cells: new Map() };
}

export function cellKey(line: number, column: number): number {
  return line * FILE_LIMITS.columns + column;
}

export function hideColumns(marks: SheetMarks, first: number, last: number): void {
  for (let column = first; column <= Math.min(last, FILE_LIMITS.columns - 1); column++) {
    marks.hiddenColumns.add(column);
  }
}
