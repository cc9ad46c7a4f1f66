import { Refusal } from '@castbook/engine';
import { cellAt, type CellRange, type Row, type Table } from '@castbook/readers';
import { type Account, quoted } from './account';
import { nameKey } from './heading-parts';
import { type HeadedSheet, headedSheet } from './heading-rows';
import { matchColumns, unmetNeeds } from './match-columns';
import { runningLine } from './places';
import type { Vocabulary } from './vocabulary';

/** The sheets of one layout as one table. Its lines are running lines. */
export interface FoundTable {
  name: string;
  headings: string[];
  titles: Row[];
  rows: Row[];
  merges: CellRange[];
  hiddenColumns: number[];
}

/** Tells apart headings that repeat, by counting them. */
function identities(headings: string[]): string[] {
  const counts = new Map<string, number>();
  return headings.map(nameKey).map((key) => {
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key} ${counts.get(key)}`;
  });
}

/** Columns may have moved, and one sheet may have some that the other lacks. */
function isSameLayout(a: HeadedSheet, b: HeadedSheet, vocabulary: Vocabulary): boolean {
  if (String(identities(a.headings)) === String(identities(b.headings))) return true;
  const [fewer = [], more = []] = [a, b]
    .map(({ headings }) => identities(headings.filter((each) => vocabulary.knows(each))))
    .sort((one, other) => one.length - other.length);
  return fewer.length > 0 && fewer.every((key) => more.includes(key));
}

function append(whole: FoundTable, sheet: HeadedSheet, order: number): void {
  const width = sheet.rows.reduce(
    (max, { cells }) => Math.max(max, cells.length),
    sheet.headings.length,
  );
  const headings = Array.from({ length: width }, (_each, at) => sheet.headings[at] ?? '');
  const known = identities(whole.headings);
  const places = identities(headings).map((key, at) =>
    known.includes(key) ? known.indexOf(key) : whole.headings.push(headings[at] ?? '') - 1,
  );
  const sources = whole.headings.map((_heading, at) => places.indexOf(at));
  const lineOf = (line: number): number => runningLine(order, line);
  const moved = (row: Row): Row => ({
    ...row,
    line: lineOf(row.line),
    cells: sources.map((at) => cellAt(row, at)),
    notes:
      row.notes &&
      Object.fromEntries(
        Object.entries(row.notes).map(([at, notes]) => [places[Number(at)], notes]),
      ),
  });

  whole.rows = whole.rows.concat(order === 0 ? sheet.rows : sheet.rows.map(moved));
  whole.titles.push(...sheet.titles.map((row) => ({ ...row, line: lineOf(row.line) })));
  whole.hiddenColumns.push(...sheet.table.hiddenColumns.flatMap((at) => places[at] ?? []));
  for (const { firstLine, lastLine, firstColumn } of sheet.table.merges) {
    const at = places[firstColumn];
    if (at === undefined || firstLine === lastLine) continue;
    whole.merges.push({
      firstLine: lineOf(firstLine),
      lastLine: lineOf(lastLine),
      firstColumn: at,
      lastColumn: at,
    });
  }
}

/** A sheet with no headings, whose first row is like the rows of the other. */
function goesOnFrom({ rows: [model] }: HeadedSheet, { rows: [first] }: Table): boolean {
  const kindsOf = (row?: Row): string => String(row?.cells.map(({ kind }) => kind));
  return kindsOf(model) === kindsOf(first) && kindsOf(first).includes('number');
}

function accountForSheet({ name, hidden }: Table, mayHoldRows: boolean, account: Account): void {
  const key = `sheet:${name}`;
  const what = `the ${hidden ? 'hidden ' : ''}sheet ${quoted(name)}`;
  if (!mayHoldRows) return account.leaveOut(key, what);
  const cause = hidden ? 'is hidden' : 'is laid out another way';
  const message = `The sheet ${quoted(name)} has rows for this import too, but ${cause}. Leave it out for now? You can import it by itself afterward.`;
  account.askToLeaveOut(key, what, { message });
}

/** The table to import, under any titles, from every sheet that has its layout. */
export function findTable(
  tables: Table[],
  vocabulary: Vocabulary,
  needs: string[][],
  account: Account,
): FoundTable {
  const { sheet: wanted } = account.request;
  if (wanted !== undefined && !tables.some(({ name }) => name === wanted)) {
    throw new Refusal('sheet', 'The workbook has no such sheet.');
  }
  const sheets = tables
    .filter(({ name }) => name === (wanted ?? name) && !account.isDeclined(`sheet:${name}`))
    .flatMap((table) => headedSheet(table, vocabulary) ?? []);
  const unmetIn = ({ headings }: HeadedSheet): number =>
    unmetNeeds(needs, matchColumns(vocabulary, headings).matched).length;
  const [best] = sheets.toSorted(
    (a, b) =>
      unmetIn(a) - unmetIn(b) ||
      Number(a.rows.length === 0) - Number(b.rows.length === 0) ||
      Number(a.table.hidden) - Number(b.table.hidden) ||
      b.score - a.score,
  );
  if (!best) throw new Refusal('file', 'The file has no row of column names.');

  const mayHoldRows = (sheet: HeadedSheet): boolean =>
    unmetIn(sheet) <= unmetIn(best) && sheet.rows.length > 0;
  const read = sheets.filter(
    (sheet) =>
      sheet === best ||
      (!sheet.table.hidden && mayHoldRows(sheet) && isSameLayout(sheet, best, vocabulary)),
  );
  for (const table of tables.filter((each) => !read.some((sheet) => sheet.table === each))) {
    const isLike = sheets.some(
      (sheet) => sheet.table === table && mayHoldRows(sheet) && unmetIn(sheet) === 0,
    );
    accountForSheet(table, isLike || goesOnFrom(best, table), account);
  }
  const names = read.map(({ table }) => table.name);
  account.report.sheetsRead = names;
  if (names.length > 1)
    account.tell(`These sheets are read together: ${names.map(quoted).join(', ')}.`);

  const whole: FoundTable = {
    name: names[0] ?? '',
    headings: [],
    titles: [],
    rows: [],
    merges: [],
    hiddenColumns: [],
  };
  read.forEach((sheet, order) => append(whole, sheet, order));
  return whole;
}
