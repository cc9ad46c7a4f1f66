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
  const lastLines = new Map(
    merges.map((merge) => [`${merge.firstLine} ${merge.firstColumn}`, merge.lastLine]),
  );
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

/** One blank date or age, in a row that has its other names, is only a blank. */
function goesOn(row: Row, above: Row, blanks: MatchedColumn[], matched: MatchedColumn[]): boolean {
  const [blank] = blanks;
  if (!blank) return false;
  if (blanks.length > 1 || blank === matched[0]) return true;
  const isAsAbove = ({ index }: MatchedColumn): boolean =>
    ['', cellAt(above, index).text].includes(cellAt(row, index).text);
  const isName = blank.input.type === 'text' || blank.input.type === 'reference';
  return isName && matched.filter(({ namesSet }) => namesSet).every(isAsAbove);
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
    const blanks = naming.filter(
      (each) => isBlank(each) && cellAt(above, each.index).kind !== 'blank',
    );
    if (!goesOn(row, above, blanks, matched) || results.every(isBlank)) continue;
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
  account.ask({
    name: 'blankCells',
    message: `These are blank: ${what}. What do the blanks mean?`,
    options,
  });
}
