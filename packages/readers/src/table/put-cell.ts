import { checkCount } from '../limits';
import type { CellNote, RawCell, RawRow } from './sheet';

/** A workbook's cell, whichever format it came from. */
export interface WorkbookCell {
  value: RawCell;
  note?: Exclude<CellNote, 'struck-out'>;
}

export const EMPTY: WorkbookCell = { value: '' };
export const UNCALCULATED: WorkbookCell = { value: '', note: 'formula-without-value' };

/** An empty cell is left out, however it is styled. A formula with no value is a blank with a note. */
export function putCell(row: RawRow, column: number, cell: WorkbookCell, struck: boolean): void {
  if (cell.value === '' && !cell.note) return;
  checkCount('columns', column + 1);
  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = cell.value;

  if (!cell.note && !struck) return;
  const notes: CellNote[] = cell.note ? [cell.note] : [];
  if (struck) notes.push('struck-out');
  (row.notes ??= {})[column] = notes;
}
