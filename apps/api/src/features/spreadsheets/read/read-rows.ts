import { parseQuantity, Refusal, UnreadableQuantity } from '@castbook/engine';
import { type Cell, cellAt, type DecimalMark, decimalMarkOf, type Row } from '@castbook/readers';
import { fieldOf, holdsNumbers, UNIT_COLUMN } from '../columns';
import { type Account, quoted } from './account';
import { isEmpty, troubleWith } from './cell-troubles';
import type { FilledRow } from './fill-down';
import { unitNamed } from './heading-parts';
import type { MatchedColumn } from './match-columns';
import { type CellContext, type CellValue, MARKED_NUMBER, readCell, Unsettled } from './read-cell';

export interface CellRemark {
  field: string;
  message: string;
}

export interface SheetRow {
  /** A running line: see `placeOf`. */
  line: number;
  /** By column key, without the blanks. */
  values: Record<string, CellValue | undefined>;
  /** By column key, the line on which a value that it shares with rows above is written. */
  sharedFrom?: Record<string, number>;
  faults?: CellRemark[];
  doubts?: CellRemark[];
}

/** The mark that the file's numbers show, those with a unit among them. */
function markShown(rows: Row[], matched: MatchedColumn[]): DecimalMark | undefined {
  const columns = matched.filter(holdsNumbers);
  const numbersIn = (row: Row): string[] =>
    columns.flatMap(({ index }) => cellAt(row, index).text.match(MARKED_NUMBER) ?? []);
  return decimalMarkOf(rows.map((row) => ({ line: row.line, cells: numbersIn(row) })));
}

/** Only a column that is negative throughout is a machine's way of writing compression. */
function isNegated({ index, isCompression }: MatchedColumn, rows: Row[]): boolean {
  const isNegative = (row: Row): boolean => /^[-−–]\s*[\d.]/.test(cellAt(row, index).text);
  const isPositive = (row: Row): boolean => /^\+?[0.,]*[1-9]/.test(cellAt(row, index).text);
  return isCompression === true && !rows.some(isPositive) && rows.some(isNegative);
}

function readFeetAndInches(
  feet: Cell,
  inches: Cell,
  column: MatchedColumn,
  context: CellContext,
): CellValue {
  const inchText = String(readCell(inches, column, { ...context, unit: 'in' }));
  if (isEmpty(feet)) return inchText;
  const feetText = String(readCell(feet, column, context));
  const [whole = 0, part = 0] = [feetText, inchText].map((text) => parseQuantity(text, 'in').value);
  if (whole % 12 === 0 && whole >= 0 && part >= 0 && part < 12) {
    return `${whole / 12}'-${Number(part.toFixed(6))}"`;
  }
  // Some lists give the whole length twice, with the feet rounded.
  if (Math.abs(whole - part) < 0.1) return inchText;
  throw new Refusal(column.key, `${feetText} and ${inchText} do not make one length.`);
}

/** Reads each row into the values that a form would give. */
export function readRows(
  rows: FilledRow[],
  matched: MatchedColumn[],
  account: Account,
): SheetRow[] {
  const { request } = account;
  const decimalMark = markShown(rows, matched) ?? request.decimalMark;
  const unitIndexOf = ({ unitFrom = UNIT_COLUMN.key }: MatchedColumn): number | undefined =>
    matched.find(({ key }) => key === unitFrom)?.index;
  const unitIndexes = new Map(matched.map((column) => [column, unitIndexOf(column)]));
  const negated = matched.filter((column) => isNegated(column, rows));
  for (const { title } of negated) {
    account.tell(`${quoted(title)} is negative throughout, and is read as compression.`);
  }
  // One answer gives the unit of all of a field's columns that have none.
  const askedAs = (column: MatchedColumn): string =>
    matched.find((each) => fieldOf(each) === fieldOf(column) && !each.unit)?.key ?? column.key;
  const answers = new Map(
    matched.map((column) => [
      column,
      request.units?.[column.key] ??
        request.units?.[askedAs(column)] ??
        request.units?.[fieldOf(column)],
    ]),
  );

  const valueOf = (read: SheetRow, row: Row, column: MatchedColumn): CellValue | undefined => {
    const { index, inchesIndex, isFeetAndInches, scale, key } = column;
    const [cell, inches] = [cellAt(row, index), cellAt(row, inchesIndex)];
    const doubt = troubleWith(cell, row.notes?.[index], column);
    if (doubt) (read.doubts ??= []).push({ field: key, message: doubt });
    if (inchesIndex !== undefined) troubleWith(inches, row.notes?.[inchesIndex], column);

    const unit =
      column.unit ??
      unitNamed(cellAt(row, unitIndexes.get(column)).text, column) ??
      answers.get(column);
    const context = {
      place: () => account.lines([row.line]),
      unit,
      isFeetAndInches,
      scale,
      decimalMark,
    };
    if (!isEmpty(inches)) return readFeetAndInches(cell, inches, column, context);
    if (isEmpty(cell)) return undefined;
    const value = readCell(cell, column, context);
    return negated.includes(column) ? String(value).replace(/^[-−–]\s*/, '') : value;
  };

  return rows.map((row) => {
    const read: SheetRow = { line: row.line, values: {} };
    for (const column of matched) {
      try {
        const value = valueOf(read, row, column);
        if (value !== undefined) read.values[column.key] = value;
        const from = row.sharedFrom?.[column.index];
        if (from !== undefined) (read.sharedFrom ??= {})[column.key] = from;
      } catch (error) {
        if (error instanceof Unsettled) {
          const { question } = error;
          account.ask(question.key ? { ...question, key: askedAs(column) } : question);
        } else if (error instanceof Refusal || error instanceof UnreadableQuantity) {
          (read.faults ??= []).push({ field: column.key, message: error.message });
        } else throw error;
      }
    }
    return read;
  });
}
