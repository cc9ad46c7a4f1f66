import { cellAt, type Row } from '@castbook/readers';
import { fieldOf } from '../columns';
import { type Account, quoted } from './account';
import type { FoundTable } from './find-table';
import type { MatchedColumn } from './match-columns';
import { isSameSheet } from './places';
import type { SheetRow } from './read-rows';
import type { Vocabulary } from './vocabulary';

function wordsOn({ cells }: Row): string {
  return cells
    .map(({ text }) => text)
    .filter((text) => text !== '')
    .join(' ');
}

export function leaveOutRows(
  key: string,
  what: string,
  rows: Row[],
  account: Account,
  needsConsent = true,
): void {
  const [first] = rows;
  if (!first) return;
  const lines = account.lines(rows.map(({ line }) => line));
  account.leaveOut(key, `${what} (${lines}), such as ${quoted(wordsOn(first))}`, needsConsent);
}

/** A line such as "Diameter: 6 in" above the headings may speak for every row. */
export function accountForTitles(
  { titles }: FoundTable,
  matched: MatchedColumn[],
  vocabulary: Vocabulary,
  account: Account,
): void {
  const isUnfilledMeasure = (label: string): boolean =>
    vocabulary
      .meaningsOf(label)
      .some(
        ({ column, isExact }) =>
          isExact &&
          column.input.type === 'quantity' &&
          matched.every((each) => fieldOf(each) !== fieldOf(column)),
      );
  const givesMeasure = ({ cells }: Row): boolean =>
    cells.some(({ text }, at) => {
      const [label = '', value] = text.split(/\s*[:=]\s*/);
      const given = value || (cells[at + 1]?.text ?? '');
      return /^\d[^:]*$/.test(given) && isUnfilledMeasure(label);
    });

  const others = titles.filter((row) => !givesMeasure(row));
  const hasFigures = others.some(({ cells }) => cells.some(({ kind }) => kind === 'number'));
  leaveOutRows('rows:titles', 'what is above the headings', others, account, hasFigures);
  for (const row of titles.filter(givesMeasure)) {
    const what = `${quoted(wordsOn(row))} on ${account.lines([row.line])}`;
    const message = `Castbook does not read ${what}, above the headings. If it holds for the rows, give it a column in the file. Or leave it out?`;
    account.askToLeaveOut(`line:${row.line}`, what, { message });
  }
}

/** An unquoted 5,098 in a text file moves every cell after it into the next column. */
export function shiftedRows(
  { name, headings, rows }: FoundTable,
  matched: MatchedColumn[],
): Set<Row> {
  if (name !== '') return new Set();
  const lastHeading = headings.findLastIndex((heading) => heading !== '');
  const width = 1 + Math.max(lastHeading, ...matched.map(({ index }) => index));
  const longer = rows.filter(({ cells }) => cells.length > width);
  // Whole figures after a result are under a heading that was merged, and are asked about.
  const isResult = (row: Row): boolean => {
    const { kind, text } = cellAt(row, width);
    return kind === 'blank' || (kind === 'number' && !/^\d{1,3}$/.test(text));
  };
  const endsInResults = matched.some(({ index, countsOnce }) => countsOnce && index >= lastHeading);
  return new Set(endsInResults && longer.every(isResult) ? [] : longer);
}

/** A sheet that is a copy of another would count every row twice. */
export function doubtCopies(rows: SheetRow[], account: Account): void {
  if (account.report.sheetsRead.length < 2) return;
  const firstLines = new Map<string, number>();
  for (const row of rows) {
    const print = JSON.stringify(row.values);
    const first = firstLines.get(print) ?? row.line;
    firstLines.set(print, first);
    if (isSameSheet(first, row.line)) continue;
    (row.doubts ??= []).push({
      field: '',
      message: `This is the same as ${account.lines([first])}.`,
    });
  }
}
