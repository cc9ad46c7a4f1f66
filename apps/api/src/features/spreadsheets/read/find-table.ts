import type { ImportRequest } from '@castbook/contracts';
import { Refusal, type Unit, unitSpelled } from '@castbook/engine';
import { cellAt, findHeader, type HeadedTable, type Row, type Table } from '@castbook/readers';
import type { Column } from '../columns';
import { matchColumns, type MatchedColumn } from './match-columns';

export interface FoundTable extends HeadedTable {
  matched: MatchedColumn[];
  /** The lines of totals and averages, which are not among its rows. */
  summaryLines: number[];
}

const ROWS_SEARCHED = 30;
const SUMMARY =
  /^((grand |sub-?)?totals?|sum|average|avg|mean|std\.? ?dev|standard deviation)[.:]?$/i;

/** The headings that name a field, as this file writes them: with their units. */
function knownHeadings(tables: Table[], columns: Column[]): string[] {
  const top = tables.flatMap((table) => table.rows.slice(0, ROWS_SEARCHED));
  const known = top.flatMap(({ cells }) => {
    const texts = cells.filter(({ kind }) => kind === 'text').map(({ text }) => text);
    return matchColumns(columns, texts).map(({ index }) => texts[index] ?? '');
  });
  return [...known, ...columns.map(({ title }) => title)];
}

export function unitNamed(text: string, { input }: Column): Unit | undefined {
  if (input.type !== 'quantity' || text === '') return undefined;
  return unitSpelled(text.replace(/^[([]|[)\]]$/g, ''), input.unit);
}

function isRowOfUnits(row: Row, matched: MatchedColumn[]): boolean {
  const hasUnit = matched.some((column) => unitNamed(cellAt(row, column.index).text, column));
  return hasUnit && row.cells.every(({ kind }) => kind === 'text' || kind === 'blank');
}

function isSummary({ cells }: Row): boolean {
  return SUMMARY.test(cells.find(({ kind }) => kind !== 'blank')?.text ?? '');
}

/** The table to import, under any titles and in whichever sheet, with its columns matched. */
export function findTable(tables: Table[], columns: Column[], request: ImportRequest): FoundTable {
  const searched = tables.filter(({ name }) => name === (request.sheet ?? name));
  if (request.sheet !== undefined && searched.length === 0) {
    throw new Refusal('sheet', 'The workbook has no such sheet.');
  }
  const headed = findHeader(searched, knownHeadings(searched, columns));
  const summaryLines = headed.rows.filter(isSummary).map(({ line }) => line);
  const table = { ...headed, summaryLines, rows: headed.rows.filter((row) => !isSummary(row)) };
  const matched = matchColumns(columns, table.headings, request.columns);

  const [first] = table.rows;
  if (!first || !isRowOfUnits(first, matched)) return { ...table, matched };
  return {
    ...table,
    rows: table.rows.slice(1),
    matched: matched.map((column) => ({
      ...column,
      unit: column.unit ?? unitNamed(cellAt(first, column.index).text, column),
    })),
  };
}
