import type { ImportColumn, ImportReport, ImportRequest } from '@castbook/contracts';
import { formatNumber, Refusal } from '@castbook/engine';
import { cellAt, type Progress, readTables, type Table } from '@castbook/readers';
import { type Column, holdsNumbers } from '../columns';
import { Account, type Accounts, quoted } from './account';
import { fillBlanks, fillMerged } from './fill-down';
import { findTable, type FoundTable } from './find-table';
import { unitNamed } from './heading-parts';
import { withoutHidden, withoutStruck } from './marked-rows';
import { matchColumns, type MatchedColumn, type Matching, unmetNeeds } from './match-columns';
import { readRows, type SheetRow } from './read-rows';
import { averageReadings } from './series';
import { accountForColumns } from './spare-columns';
import { accountForTitles, doubtCopies, leaveOutRows, shiftedRows } from './spare-rows';
import { summariesAmong } from './summary-rows';
import { Vocabulary } from './vocabulary';

export type { SheetRow } from './read-rows';

export interface ReadJob {
  bytes: Uint8Array;
  columns: Column[];
  needs: string[][];
  maxRows: number;
  request: ImportRequest;
}

export type SheetLayout = Accounts &
  Pick<ImportReport, 'sheets' | 'sheet' | 'headings' | 'columns' | 'rememberedFrom'>;

export interface ReadSheet {
  layout: SheetLayout;
  /** The columns whose keys the rows have. Those of one field are in the order of its specimens. */
  filled: Column[];
  rows: SheetRow[];
}

interface OpenTable extends Matching {
  table: FoundTable;
  sheets: string[];
  account: Account;
}

const SHIFTED = 'It has more cells than there are headings. Quote any that holds a separator.';

function openTable(job: ReadJob, vocabulary: Vocabulary, onProgress?: Progress): OpenTable {
  const { bytes, request, needs } = job;
  const open = (tables: Table[]): OpenTable => {
    const account = new Account(request);
    const table = findTable(tables, vocabulary, needs, account);
    const matching = matchColumns(vocabulary, table.headings, request.columns);
    return { table, account, sheets: tables.map(({ name }) => name), ...matching };
  };
  const options = { dateOrder: request.dateOrder, decimalMark: request.decimalMark, onProgress };
  const opened = open(readTables(bytes, options));

  const { rows } = opened.table;
  const numberColumns = opened.matched.filter(holdsNumbers).map(({ index }) => index);
  const hasNamesLikeNumbers = rows.some(({ cells }) =>
    cells.some(
      ({ kind, text }, at) => kind === 'number' && /[.,]/.test(text) && !numberColumns.includes(at),
    ),
  );
  const hasDoubtfulNumbers = rows.some((row) =>
    numberColumns.some((at) => /[.,]\d{3}$/.test(cellAt(row, at).text)),
  );
  if (!hasNamesLikeNumbers || !hasDoubtfulNumbers) return opened;
  return open(readTables(bytes, { ...options, numberColumns }));
}

function refuseForeignUnits(columns: Column[], { units = {} }: ImportRequest): void {
  for (const [key, unit] of Object.entries(units)) {
    const column = columns.find((each) => each.key === key.split(':')[0]);
    if (!column || !unitNamed(unit, column)) {
      throw new Refusal(`units.${key}`, 'This is not a unit for this field.');
    }
  }
}

function checkRowCount(count: number, maxRows: number): void {
  if (count === 0) throw new Refusal('file', 'The file has no rows under its headings.');
  if (count <= maxRows) return;
  const max = formatNumber(maxRows, 0);
  throw new Refusal('file', `This import takes at most ${max} rows at once. Split the file.`);
}

/** Every field of the import, and each further column that the file has of one. */
function columnsReported(
  declared: Column[],
  matched: MatchedColumn[],
  rows: SheetRow[],
): ImportColumn[] {
  const further = matched.filter(({ key }) => !declared.some((column) => column.key === key));
  return [...declared, ...further].map(({ key, title, input }) => {
    const index = matched.find((column) => column.key === key)?.index;
    if (index === undefined) return { key, title };
    const value = rows.find(({ values }) => key in values)?.values[key]?.toString();
    return {
      key,
      title,
      index,
      example: input.type === 'choice' ? input.options[value ?? ''] : value,
    };
  });
}

/** Reads a file into the values that a form would give, and accounts for the rest of it. */
export function readSheet(job: ReadJob, onProgress?: Progress): ReadSheet {
  refuseForeignUnits(job.columns, job.request);
  const vocabulary = new Vocabulary(job.columns);
  const { table, sheets, matched, declined, account } = openTable(job, vocabulary, onProgress);
  const { headings } = table;
  for (const key of unmetNeeds(job.needs, matched)) {
    const title = job.columns.find((column) => column.key === key)?.title;
    account.ask({ name: 'columns', key, message: `Which column holds "${title}"?` });
  }

  const summaries = summariesAmong(table.rows, matched);
  fillMerged(table.rows, table.merges, matched);
  const body = table.rows.filter((row) => !summaries.has(row));
  checkRowCount(body.length, job.maxRows);
  fillBlanks(body, matched, account);
  const shifted = shiftedRows({ ...table, rows: body }, matched);
  const kept = withoutStruck(withoutHidden(body, account), matched, account).filter(
    (row) => !shifted.has(row),
  );

  const read = readRows(kept, matched, account);
  const columns = columnsReported(job.columns, matched, read);
  const filled = averageReadings(read, matched, headings, account);
  const holdsValues = (row?: SheetRow): boolean =>
    row?.faults !== undefined || Object.keys(row?.values ?? {}).length > 0;
  const rows = read.filter(holdsValues);
  doubtCopies(rows, account);
  shifted.forEach(({ line }) =>
    rows.push({ line, values: {}, faults: [{ field: '', message: SHIFTED }] }),
  );

  accountForColumns(kept, { vocabulary, headings, matched, declined, account });
  accountForTitles(table, matched, vocabulary, account);
  leaveOutRows('rows:summaries', 'totals, averages and other summaries', [...summaries], account);
  leaveOutRows(
    'rows:unread',
    'rows with nothing for this import',
    kept.filter((_row, at) => !holdsValues(read[at])),
    account,
  );
  for (const { index } of matched.filter((column) => table.hiddenColumns.includes(column.index))) {
    account.tell(`The column ${quoted(headings[index] ?? '')} is hidden in the file, and is read.`);
  }
  return {
    layout: { ...account.report, sheets, sheet: table.name, headings, columns },
    filled,
    rows,
  };
}
