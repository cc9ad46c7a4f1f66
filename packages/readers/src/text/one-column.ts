import { type Separator, separatorOf } from './separator';
import { splitCells } from './split-cells';

/*
 * A spreadsheet that opens a file with the wrong separator puts each whole line in its first
 * column, and saves it so.
 */

const MIN_LINES = 3;

function filledCellsOf(line: string, separator: Separator): string[] {
  return (splitCells(line, separator, true) ?? []).filter((cell) => cell !== '');
}

/** Whether every line is one cell, and nearly all of those cells are themselves rows. */
export function isInOneColumn(sample: string[], outer: Separator): boolean {
  if (outer.gap) return false;
  const rows = sample.map((line) => filledCellsOf(line, outer)).filter((row) => row.length > 0);
  if (rows.length < MIN_LINES || rows.some((row) => row.length > 1)) return false;

  const lines = rows.flat();
  const inner = separatorOf(lines);
  const split = lines.filter((line) => filledCellsOf(line, inner).length > 1);
  return !inner.gap && split.length >= lines.length * 0.9;
}

/** The lines as they were before the spreadsheet saved them. */
export function* unwrapped(
  lines: Iterable<string>,
  outer: Separator,
): Generator<string, undefined> {
  for (const line of lines) yield filledCellsOf(line, outer).join(outer.character);
}
