import type { ImportQuestion } from '@castbook/contracts';
import { DAY_MS, Refusal, type Unit, UNITS, unitsLike, withUnit } from '@castbook/engine';
import {
  type Cell,
  type DecimalMark,
  numberIn,
  readsEitherWay,
  splitStamp,
} from '@castbook/readers';
import type { Column } from '../columns';
import { readChoice, readFlag } from './choices';
import type { HeadingUnit } from './heading-parts';
import { respelled } from './shop-spellings';

export type CellValue = string | number | boolean;

/** The file leaves a cell open, and only its user can settle it. */
export class Unsettled extends Error {
  constructor(readonly question: ImportQuestion) {
    super(question.message);
  }
}

export interface CellContext extends HeadingUnit {
  /** Says where the cell is, as in `line 4`. */
  place: () => string;
  decimalMark?: DecimalMark;
}

/** A run of digits with a point or comma in it. */
export const MARKED_NUMBER = /(?<!\d)\d+(?:[.,]\d+)+/g;
/** The apostrophe with which an export keeps text from becoming a formula. */
const FORMULA_GUARD = /^'(?=[\s']*[=+\-@＝＋－＠])/;
const TWO_FIGURES = /^\d{4,5},\d{4,5}$/;
const MAX_CELL_LENGTH = 20_000;
/** Excel's day numbers from 1970 to 2099. */
const SERIAL_DAYS = { first: 25_569, last: 73_050 };

function askDecimalMark(text: string, { place }: CellContext): Unsettled {
  const message = `There is ${text} on ${place()}. What does this file put before decimals?`;
  const options = { '.': 'A point, as in 1,234.5', ',': 'A comma, as in 1.234,5' };
  return new Unsettled({ name: 'decimalMark', message, options });
}

/** Leaves no number that the engine, which takes 1,250 for a thousand and more, could misread. */
function settledText(cell: Cell, context: CellContext): string {
  if (cell.kind === 'number') return String(Number(cell.value.toPrecision(12)));
  return cell.text.replace(MARKED_NUMBER, (digits) => {
    const { decimalMark } = context;
    if (!decimalMark && readsEitherWay(digits)) throw askDecimalMark(digits, context);
    const value = numberIn(digits, decimalMark ?? '.');
    return Number.isNaN(value) ? digits : String(value);
  });
}

function readQuantity(cell: Cell, column: Column, like: Unit, context: CellContext): string {
  if (TWO_FIGURES.test(cell.text)) {
    throw new Refusal(column.key, `"${cell.text}" may be two figures. Give each its own column.`);
  }
  const text = respelled(settledText(cell, context), column, like, context);
  if (context.unit) return withUnit(text, context.unit);
  if (withUnit(text, like) === text) return text;
  const units = [like, column.orUnit ?? []].flat().flatMap((each) => unitsLike(each));
  throw new Unsettled({
    name: 'units',
    key: column.key,
    message: `${column.title} is ${text} on ${context.place()}. In which unit?`,
    options: Object.fromEntries(units.map((unit) => [unit, UNITS[unit].symbol])),
  });
}

function clockText(milliseconds: number): string {
  return new Date(Math.round(milliseconds / 1000) * 1000).toISOString().slice(11, 19);
}

function readDate(
  cell: Cell,
  key: string,
  { place }: CellContext,
): Extract<Cell, { kind: 'date' }> {
  if (cell.kind === 'date') return cell;
  if (cell.kind === 'ambiguous' && cell.needs === 'dateOrder') {
    const message = `The date on ${place()} is ${cell.text}. In which order is it written?`;
    const options = { mdy: 'Month, day, year', dmy: 'Day, month, year', ymd: 'Year, month, day' };
    throw new Unsettled({ name: 'dateOrder', message, options });
  }
  if (cell.kind === 'number' && cell.value >= SERIAL_DAYS.first && cell.value <= SERIAL_DAYS.last) {
    const epochMs = (cell.value - SERIAL_DAYS.first) * DAY_MS;
    const time = Number.isInteger(cell.value) ? undefined : clockText(epochMs);
    return {
      kind: 'date',
      text: cell.text,
      day: new Date(epochMs).toISOString().slice(0, 10),
      time,
    };
  }
  throw new Refusal(key, `"${cell.text}" is not a date. Write it like 2026-03-07.`);
}

/** A day, a time on the plant's clock, or an instant, as far as the cell goes. */
function readMoment(cell: Cell, key: string, context: CellContext): string {
  const { day, time, offset } = readDate(cell, key, context);
  if (!time) return day;
  if (offset === undefined) return `${day}T${time}`;
  return new Date(Date.parse(`${day}T${time}Z`) - offset).toISOString();
}

function readClock(cell: Cell, key: string): string {
  const isPartOfDay = cell.kind === 'number' && cell.value > 0 && cell.value < 1;
  const clock = isPartOfDay ? cell.value * DAY_MS : splitStamp(cell.text).clock;
  if (clock < DAY_MS) return clockText(clock);
  throw new Refusal(key, `"${cell.text}" is not a time of day. Write it like 17:05 or 5:05 PM.`);
}

/** What a user would have typed into the field's form. Throws a `Refusal`, or `Unsettled`. */
export function readCell(cell: Cell, column: Column, context: CellContext): CellValue {
  const { input, key } = column;
  if (cell.text.length > MAX_CELL_LENGTH) throw new Refusal(key, 'This cell is far too long.');
  switch (input.type) {
    case 'quantity':
      return readQuantity(cell, column, input.unit, context);
    case 'list':
      return settledText(cell, context).replace(FORMULA_GUARD, '');
    case 'number': {
      const value = numberIn(settledText(cell, context), '.');
      if (Number.isNaN(value)) throw new Refusal(key, `"${cell.text}" is not a number.`);
      return value;
    }
    case 'choice':
      return readChoice(cell.text, input.options, key);
    case 'flag':
      return readFlag(cell.text, key);
    case 'day':
      return readDate(cell, key, context).day;
    case 'instant':
      return readMoment(cell, key, context);
    case 'clock':
      return readClock(cell, key);
    default:
      return cell.text.replace(FORMULA_GUARD, '');
  }
}
