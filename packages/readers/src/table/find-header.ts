import type { Table } from './read-table';

export interface FoundHeader {
  /** Its place among the table's rows. */
  index: number;
  /** Higher for a likelier header, so that sheets can be compared. */
  score: number;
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
 * Finds the header under any titles and notes: the row with the most known headings or, failing
 * that, the first row of words as wide as the table.
 */
export function findHeader(
  table: Table,
  isKnown: (heading: string) => boolean,
): FoundHeader | undefined {
  const top = table.rows.slice(0, ROWS_SEARCHED);
  const widths = top.map((row) => row.cells.filter((cell) => cell.kind !== 'blank').length);
  const usualWidth = widths.toSorted((a, b) => a - b)[Math.floor(widths.length / 2)] ?? 0;
  const candidates = top.map((row, index) => {
    const words = row.cells.filter((cell) => cell.kind === 'text').map((cell) => cell.text);
    const width = widths[index] ?? 0;
    const known = new Set(words.filter(isKnown).map(headingKey));
    const looksRight = width >= usualWidth * 0.75 && words.length * 2 > width;
    return { index, score: known.size * 4 + (looksRight ? 2 : 0) };
  });
  return candidates.toSorted((a, b) => b.score - a.score).find(({ score }) => score > 0);
}
