import type { RowNote } from '@castbook/contracts';
import { formatNumber } from '@castbook/engine';

/** More than any sheet has. */
const LINES_IN_A_SHEET = 100_000_000;
const LINES_NAMED = 8;

/** One number for a line of any sheet read, so that an importer need not know of sheets. */
export function runningLine(sheetIndex: number, line: number): number {
  return sheetIndex * LINES_IN_A_SHEET + line;
}

export function placeOf(running: number, sheets: string[]): Pick<RowNote, 'sheet' | 'line'> {
  const line = running % LINES_IN_A_SHEET;
  if (sheets.length < 2) return { line };
  return { sheet: sheets[Math.floor(running / LINES_IN_A_SHEET)], line };
}

export function isSameSheet(a: number, b: number): boolean {
  return Math.floor(a / LINES_IN_A_SHEET) === Math.floor(b / LINES_IN_A_SHEET);
}

/** `line 4`, `lines 4, 9`, or `lines 4 of "Mar", 2 of "Apr"`. */
export function linesInWords(lines: number[], sheets: string[]): string {
  const named = lines.slice(0, LINES_NAMED).map((running) => {
    const { sheet, line } = placeOf(running, sheets);
    return sheet === undefined ? line : `${line} of "${sheet}"`;
  });
  const others = lines.length - named.length;
  const more = others > 0 ? ` and ${formatNumber(others, 0)} more` : '';
  return `${lines.length === 1 ? 'line' : 'lines'} ${named.join(', ')}${more}`;
}
