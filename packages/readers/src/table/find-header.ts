import { Refusal } from '@castbook/engine';
import type { Row, Table } from './read-table';

export interface HeadedTable {
  /** The sheet's name. Empty for a text file. */
  name: string;
  headerLine: number;
  headings: string[];
  /** The rows under the header, without repeats of it. */
  rows: Row[];
}

const ROWS_SEARCHED = 100;

/** What is left of a heading without its case, accents, spaces and punctuation. */
export function headingKey(heading: string): string {
  return heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#%]/gu, '');
}

/**
 * Finds the header under any titles and notes, in whichever sheet it is: the row with the most of
 * the `expected` headings or, failing that, the first row of words as wide as the table.
 */
export function findHeader(tables: Table[], expected: readonly string[] = []): HeadedTable {
  const keys = new Set(expected.map(headingKey));
  const candidates = tables.flatMap((table) => {
    const top = table.rows.slice(0, ROWS_SEARCHED);
    const widths = top.map((row) => row.cells.filter((cell) => cell.kind !== 'blank').length);
    const usualWidth = widths.toSorted((a, b) => a - b)[Math.floor(widths.length / 2)] ?? 0;
    return top.map((row, index) => {
      const words = row.cells.filter((cell) => cell.kind === 'text');
      const width = widths[index] ?? 0;
      const known = new Set(words.map((cell) => headingKey(cell.text)).filter((k) => keys.has(k)));
      const looksRight = width >= usualWidth * 0.75 && words.length * 2 > width;
      const score = known.size * 4 + (looksRight ? 2 : 0);
      return { table, row, index, score: table.hidden ? score - 1 : score };
    });
  });

  const best = candidates.toSorted((a, b) => b.score - a.score)[0];
  if (!best || best.score <= 0) throw new Refusal('file', 'The file has no row of column names.');
  const headings = best.row.cells.map((cell) => cell.text);
  const repeatsHeader = (row: Row): boolean =>
    headings.every((heading, column) => (row.cells[column]?.text ?? '') === heading);
  return {
    name: best.table.name,
    headerLine: best.row.line,
    headings,
    rows: best.table.rows.slice(best.index + 1).filter((row) => !repeatsHeader(row)),
  };
}
