import type { ImportQuestion, ImportReport, ImportRequest } from '@castbook/contracts';
import { formatNumber, type Phrase, Refusal } from '@castbook/engine';
import {
  cellAt,
  type DecimalMark,
  decimalMarkOf,
  type Progress,
  readTables,
  type Row,
} from '@castbook/readers';
import { type Column, UNIT_COLUMN } from '../columns';
import { findTable, type FoundTable, unitNamed } from './find-table';
import type { MatchedColumn } from './match-columns';
import { type CellValue, MARKED_NUMBER, readCell, Unsettled } from './read-cell';

export interface ReadJob {
  bytes: Uint8Array;
  columns: Column[];
  maxRows: number;
  request: ImportRequest;
}

export interface SheetRow {
  line: number;
  /** By column key, without the blanks. */
  values: Record<string, CellValue | undefined>;
  faults?: { field: string; message: string }[];
}

export type SheetLayout = Pick<
  ImportReport,
  'sheets' | 'sheet' | 'headings' | 'columns' | 'questions' | 'outcomes'
>;

export interface ReadSheet {
  layout: SheetLayout;
  rows: SheetRow[];
}

const NOTHING = /^(-+|–|—|n\/a)$/i;

function holdsNumbers({ input }: Column): boolean {
  return ['quantity', 'number', 'list'].includes(input.type);
}

function openTable(job: ReadJob, onProgress?: Progress): FoundTable & { sheets: string[] } {
  const { bytes, columns, request, maxRows } = job;
  const options = { dateOrder: request.dateOrder, decimalMark: request.decimalMark, onProgress };
  const tables = readTables(bytes, options);
  const sheets = tables.map(({ name }) => name);
  const table = findTable(tables, columns, request);
  if (table.rows.length === 0)
    throw new Refusal('file', 'The file has no rows under its headings.');
  if (table.rows.length > maxRows) {
    const max = formatNumber(maxRows, 0);
    throw new Refusal('file', `This import takes at most ${max} rows at once. Split the file.`);
  }

  const numberColumns = table.matched.filter(holdsNumbers).map(({ index }) => index);
  const hasNamesLikeNumbers = table.rows.some(({ cells }) =>
    cells.some(
      ({ kind, text }, at) => kind === 'number' && /[.,]/.test(text) && !numberColumns.includes(at),
    ),
  );
  const hasDoubtfulNumbers = table.rows.some((row) =>
    numberColumns.some((at) => /[.,]\d{3}$/.test(cellAt(row, at).text)),
  );
  if (!hasNamesLikeNumbers || !hasDoubtfulNumbers) return { ...table, sheets };
  return {
    ...findTable(readTables(bytes, { ...options, numberColumns }), columns, request),
    sheets,
  };
}

/** The mark that the file's numbers show, those with a unit among them. */
function markShown({ rows, matched }: FoundTable): DecimalMark | undefined {
  const columns = matched.filter(holdsNumbers);
  const numbersIn = (row: Row): string[] =>
    columns.flatMap(({ index }) => cellAt(row, index).text.match(MARKED_NUMBER) ?? []);
  return decimalMarkOf(rows.map((row) => ({ line: row.line, cells: numbersIn(row) })));
}

function refuseForeignUnits(columns: Column[], { units = {} }: ImportRequest): void {
  for (const [key, unit] of Object.entries(units)) {
    const column = columns.find((each) => each.key === key);
    if (!column || !unitNamed(unit, column)) {
      throw new Refusal(`units.${key}`, 'This is not a unit for this field.');
    }
  }
}

function summariesLeftOut({ summaryLines: [first, ...others] }: FoundTable): Phrase[] {
  if (first === undefined) return [];
  const more = others.length > 0 ? ` So are ${others.length} more like it.` : '';
  return [[`Line ${first} is a total or an average, and is left out.${more}`]];
}

/** Reads a file into the values that a form would give. It knows nothing of the plant. */
export function readSheet(job: ReadJob, onProgress?: Progress): ReadSheet {
  const { request } = job;
  refuseForeignUnits(job.columns, request);
  const table = openTable(job, onProgress);
  const { headings, matched } = table;
  const decimalMark = markShown(table) ?? request.decimalMark;
  const unitIndex = matched.find(({ key }) => key === UNIT_COLUMN.key)?.index;
  const questions = new Map<string, ImportQuestion>();
  const width = headings.findLastIndex((heading) => heading !== '') + 1;
  const isText = table.name === '';

  const readInto = (read: SheetRow, row: Row, column: MatchedColumn): void => {
    const cell = cellAt(row, column.index);
    if (cell.kind === 'blank' || NOTHING.test(cell.text)) return;
    const unit =
      column.unit ?? unitNamed(cellAt(row, unitIndex).text, column) ?? request.units?.[column.key];
    try {
      read.values[column.key] = readCell(cell, column, { line: row.line, unit, decimalMark });
    } catch (error) {
      if (error instanceof Refusal) {
        (read.faults ??= []).push({ field: error.field, message: error.message });
      } else if (error instanceof Unsettled) {
        const id = `${error.question.name} ${error.question.key}`;
        if (!questions.has(id)) questions.set(id, error.question);
      } else throw error;
    }
  };
  const rows = table.rows.map((row) => {
    const read: SheetRow = { line: row.line, values: {} };
    // An unquoted 5,098 moves every cell after it into the next column.
    if (isText && row.cells.slice(width).some(({ kind }) => kind !== 'blank')) {
      const message =
        'It has more cells than there are headings. Quote any that holds a separator.';
      return { ...read, faults: [{ field: '', message }] };
    }
    matched.forEach((column) => readInto(read, row, column));
    return read;
  });

  const columns = job.columns.map(({ key, title, input }) => {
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
  const layout = { sheets: table.sheets, sheet: table.name, headings, columns };
  return {
    layout: { ...layout, questions: [...questions.values()], outcomes: summariesLeftOut(table) },
    rows: rows.filter(({ values, faults }) => faults ?? Object.keys(values).length > 0),
  };
}
