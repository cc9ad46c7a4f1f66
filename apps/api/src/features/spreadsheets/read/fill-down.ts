import { BLANK_CELL, cellAt, type CellRange, type Row } from '@castbook/readers';
import type { Account } from './account';
import type { MatchedColumn } from './match-columns';
import { isSameSheet } from './places';

export interface FilledRow extends Row {
  /** By column, the line on which a cell that it shares is written. */
  sharedFrom?: Record<number, number>;
}

const DITTO = /^(["”“〃]|''|ditto|same as above)$/i;

function share(row: FilledRow, source: FilledRow, at: number): void {
  while (row.cells.length < at) row.cells.push(BLANK_CELL);
  row.cells[at] = cellAt(source, at);
  const notes = source.notes?.[at];
  if (notes) row.notes = { ...row.notes, [at]: notes };
  (row.sharedFrom ??= {})[at] = source.sharedFrom?.[at] ?? source.line;
}

/** Gives each row the cells that are merged down over it, and those that it marks as ditto. */
export function fillMerged(rows: FilledRow[], merges: CellRange[], matched: MatchedColumn[]): void {
  const places = matched.flatMap(({ index, inchesIndex, countsOnce }) =>
    countsOnce ? [] : [index, inchesIndex ?? []].flat(),
  );
  const lastLines = new Map(merges.map((merge) => [`${merge.firstLine} ${merge.firstColumn}`, merge.lastLine]));
  for (const at of places) {
    let mergedTo = 0;
    for (const [order, row] of rows.entries()) {
      const above = rows[order - 1];
      const { kind, text } = cellAt(row, at);
      const isShared = row.line <= mergedTo || (kind === 'text' && DITTO.test(text));
      if (above && isShared) share(row, above, at);
      if (merges.length > 0) mergedTo = lastLines.get(`${row.line} ${at}`) ?? mergedTo;
    }
  }
}

/** A set's name and date are often written once. Only the file's user knows if blanks mean that. */
export function fillBlanks(rows: FilledRow[], matched: MatchedColumn[], account: Account): void {
  const { blankCells } = account.request;
  const naming = matched.filter(({ namesSet }) => namesSet);
  const results = matched.filter(({ namesSet }) => !namesSet);
  if (blankCells === 'blank' || naming.length === 0) return;

  const lines: number[] = [];
  const titles = new Set<string>();
  for (const [order, row] of rows.entries()) {
    const above = rows[order - 1];
    const isBlank = ({ index }: MatchedColumn): boolean => cellAt(row, index).kind === 'blank';
    if (!above || !naming.some(isBlank) || !isSameSheet(above.line, row.line)) continue;
    const blanks = naming.filter((each) => isBlank(each) && cellAt(above, each.index).kind !== 'blank');
    // One blank among a row's other names and dates is only a blank.
    const goesOn = blanks.length > 1 || blanks.some((each) => each === matched[0]) || (blanks.length > 0 && naming.every((each) => isBlank(each) || cellAt(above, each.index).text === cellAt(row, each.index).text) && blanks.some(({ input }) => input.type !== 'day' && input.type !== 'quantity'));
    if (!goesOn || results.every(isBlank)) continue;
    lines.push(row.line);
    for (const { index, title } of blanks) {
      share(row, above, index);
      titles.add(title);
    }
  }
  if (lines.length === 0) return;

  const what = `${[...titles].join(', ')} on ${account.lines(lines)}`;
  if (blankCells) return account.tell(`Taken from the row above: ${what}.`);
  const options = { 'as-above': 'The same as the row above', blank: 'Nothing: they are blank' };
  account.ask({ name: 'blankCells', message: `These are blank: ${what}. What do the blanks mean?`, options });
}
