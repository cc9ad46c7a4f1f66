import { type Cell, cellAt, type Row } from '@castbook/readers';
import { type Column, fieldOf } from '../columns';
import { quoted } from './account';
import { isEmpty } from './cell-troubles';
import { isTargetFor, MAX_HEADING_LENGTH } from './heading-parts';
import { furtherKey, type MatchedColumn } from './match-columns';
import { type Context, fieldsItMayHold, hasForeignUnit, type Spare } from './may-hold';

function isFigure({ kind, text }: Cell): boolean {
  return kind === 'number' || (kind !== 'date' && /^[-+~<>]?\.?\d[^:]*$/.test(text));
}

function accountFor(spare: Spare, fields: Column[], context: Context): void {
  const { account, declined, matched } = context;
  const { index, heading, rows } = spare;
  const key = `column:${index}`;
  const name = heading ? `the column ${quoted(heading)}` : `column ${index + 1}, with no heading`;
  const example = rows.map((row) => cellAt(row, index).text).find((text) => text !== '');
  const what = `${name}, which holds ${example ? quoted(example) : 'formulas with no value'}`;
  if (declined.includes(index)) return account.leaveOut(key, what, false);
  if (fields.length === 0 && matched.some((column) => isTargetFor(heading, column))) {
    return account.leaveOut(key, `${name}, since Castbook works out the targets itself`, false);
  }
  if (fields.length === 0) return account.leaveOut(key, what, spare.hasFigures || spare.hasDates);

  const readable = fields.filter((column) => !hasForeignUnit(heading, column));
  const options = readable.map((column) => {
    const isFilled = matched.some((each) => fieldOf(each) === column.key);
    const title = column.several ? column.title.replace(/ 1$/, '') : column.title;
    if (column.several) return [furtherKey(column, index), `Read it as ${title}`];
    return [column.key, `Read it as ${title}${isFilled ? ', in place of the other column' : ''}`];
  });
  const message = `Castbook cannot place ${what}. It may be a value of this import. What is it?`;
  account.askToLeaveOut(key, what, { message, index, options: Object.fromEntries(options) });
}

/** Names each column that holds something and fills no field. One that might fill one is asked about. */
export function accountForColumns(rows: Row[], context: Context): void {
  let before: MatchedColumn | undefined;
  for (const [index, written] of context.headings.entries()) {
    const column = context.matched.find(
      (each) => each.index === index || each.inchesIndex === index,
    );
    if (column) {
      before = column;
      continue;
    }
    const isUnworked = (row: Row): boolean =>
      row.notes?.[index]?.includes('formula-without-value') ?? false;
    const filled = rows.filter((row) => !isEmpty(cellAt(row, index)) || isUnworked(row));
    if (filled.length === 0) continue;
    const hasFigures = filled.some((row) => isFigure(cellAt(row, index)) || isUnworked(row));
    const hasDates = filled.some((row) => {
      const cell = cellAt(row, index);
      return cell.kind === 'date' || (cell.kind === 'ambiguous' && cell.needs === 'dateOrder');
    });
    const heading = written.slice(0, MAX_HEADING_LENGTH);
    const spare = { index, heading, rows: filled, hasFigures, hasDates };
    const fields = fieldsItMayHold(spare, before, context);
    accountFor(spare, fields, context);
    if (fields.length === 0) before = undefined;
  }
}
