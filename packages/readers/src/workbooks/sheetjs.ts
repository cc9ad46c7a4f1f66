import { createRequire } from 'node:module';
import type * as SheetJs from '@e965/xlsx';
import { checkCount } from '../limits';
import { EMPTY, putCell, type WorkbookCell } from '../table/put-cell';
import type { CellRange, Progress, RawRow, Sheet } from '../table/sheet';
import { formatFor, type NumberFormat } from '../xlsx/number-formats';
import { cellKey, type CellMarks, type SheetMarks } from './marks';
import { damaged } from './refusals';

const ERRORS: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
};

/** SheetJS reads the values, and holds them all at once. `marks` has an entry for each sheet. */
export function readWithSheetJs(bytes: Uint8Array, marks: SheetMarks[]): Sheet[] {
  checkCount('sheets', marks.length);
  // Its 1.4 MB of code is in no bundle, and is loaded only for a file that needs it.
  const library = createRequire(__filename)('@e965/xlsx') as typeof SheetJs;
  const book = library.read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
    dense: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
  });
  if (marks.length === 0 || book.SheetNames.length !== marks.length) throw damaged();
  const formatOf = formatsOf(Boolean(book.Workbook?.WBProps?.date1904));

  return marks.map((sheetMarks, index) => {
    const name = book.SheetNames[index] ?? '';
    const sheet = book.Sheets[name];
    if (!sheet) throw damaged();
    const merges = (sheet['!merges'] ?? []).map(rangeOf);
    const data = (sheet as SheetJs.DenseWorkSheet)['!data'];
    return {
      name: sheetMarks.name ?? name,
      hidden: sheetMarks.hidden || Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      rows: (onProgress) => rowsOf(data, sheetMarks, formatOf, onProgress),
      layout: () => ({ merges, hiddenColumns: [...sheetMarks.hiddenColumns] }),
    };
  });
}

type FormatOf = (code: string) => NumberFormat;

function formatsOf(from1904: boolean): FormatOf {
  const formats = new Map<string, NumberFormat>();
  return (code) => {
    const format = formats.get(code) ?? formatFor(code, from1904);
    formats.set(code, format);
    return format;
  };
}

function rangeOf({ s: start, e: end }: SheetJs.Range): CellRange {
  return { firstLine: start.r + 1, lastLine: end.r + 1, firstColumn: start.c, lastColumn: end.c };
}

function* rowsOf(
  data: (SheetJs.CellObject | undefined)[][],
  marks: SheetMarks,
  formatOf: FormatOf,
  onProgress?: Progress,
): Generator<RawRow> {
  for (let line = 1; line <= data.length; line++) {
    if (line % 1000 === 0) onProgress?.(line / data.length);
    const row: RawRow = { line, cells: [] };
    data[line - 1]?.forEach((cell, column) => {
      const cellMarks = marks.cells.get(cellKey(line, column)) ?? {};
      putCell(row, column, valueOf(cell, cellMarks, formatOf), cellMarks.struck ?? false);
    });
    if (marks.hiddenLines.has(line)) row.hidden = true;
    if (row.cells.length > 0) yield row;
  }
}

function valueOf(
  cell: SheetJs.CellObject | undefined,
  marks: CellMarks,
  formatOf: FormatOf,
): WorkbookCell {
  if (marks.instead) return marks.instead;
  if (cell?.v === undefined || cell.v === null) return EMPTY;
  if (cell.t === 'e') return { value: ERRORS[Number(cell.v)] ?? '#N/A', note: 'error' };
  if (cell.t === 'b') return { value: cell.v ? 'TRUE' : 'FALSE' };
  if (typeof cell.v !== 'number') return { value: String(cell.v).trim() };
  if (!Number.isFinite(cell.v)) return { value: '#NUM!', note: 'error' };
  return formatOf(marks.format ?? String(cell.z ?? ''))(cell.v);
}
