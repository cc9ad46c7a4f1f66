import { type Unit, UNITS, unitSpelled } from '@castbook/engine';
import { cellAt, type Row } from '@castbook/readers';
import { type Column, fieldOf, holdsNumbers } from '../columns';
import type { Account } from './account';
import { choiceNamed } from './choices';
import { isTargetFor, splitAge, splitUnit, wordsOf } from './heading-parts';
import type { MatchedColumn, Matching } from './match-columns';
import { stemOf, type Vocabulary } from './vocabulary';

/** A column that fills no field. */
export interface Spare {
  index: number;
  heading: string;
  /** Its rows that hold something. */
  rows: Row[];
  hasFigures: boolean;
  hasDates: boolean;
}

export interface Context extends Matching {
  vocabulary: Vocabulary;
  headings: string[];
  account: Account;
}

/** Worked out from other columns. */
const AVERAGE = /\b(avg|ave|average|mean)\b/i;
/** About a field, and not a value of it. */
const ABOUT =
  /%|\b(rate|ratio|range|spread|dev|deviation|sd|cov|diff|difference|percent|gain|factor|margin|error|tolerance|id|moving|running)\b|\b(no|number)\.?$/i;
const DEMAND = /\b(required|req|reqd|specified|spec|design|target)\b|f['’]?c/i;
const REVISED = /\b(rev|revised|new|corrected)\b/i;
const NOMINAL = /\b(size|area|nominal|mold)\b/i;
/** Figures that may be of a result's size by chance. */
const UNRELATED =
  /[([#]|\b(ticket|job|project|lot|batch|truck|order|year|temp\w*|slump|flow|weight|wt|code|serial|min|max|minimum|maximum)\b/i;
const ACTUAL = /\b(actuals?|act|batched|weighed|metered)\b/;
const FRACTION = /^(frac\w*|\d+ ?ths)\.?$/i;

/** The heading gives a unit that the field cannot have. */
export function hasForeignUnit(heading: string, column: Column): boolean {
  const spelling = /[([]([^()[\]]+)[)\]]/.exec(heading)?.[1];
  if (!spelling || column.input.type !== 'quantity' || splitUnit(heading, column).unit)
    return false;
  return (Object.keys(UNITS) as Unit[]).some((like) => unitSpelled(spelling, like));
}

function resembles(heading: string, column: Column): boolean {
  const words = wordsOf(heading);
  const phrases = (column.synonyms ?? []).map(wordsOf).filter((name) => name.length > 1);
  const isNamed = [wordsOf(column.title), ...phrases].some((name) =>
    name.every((word) => words.includes(word)),
  );
  const hasAge = column.aged === 'alone' && splitAge(heading).hours !== undefined;
  return isNamed || hasAge || (column.hint?.test(words.join(' ')) ?? false);
}

function couldFill({ heading, index, rows, hasFigures, hasDates }: Spare, column: Column): boolean {
  const { input, hint } = column;
  const isHinted = hint?.test(wordsOf(heading).join(' ')) ?? false;
  if (input.type === 'day' || input.type === 'instant') return hasDates;
  if (input.type === 'choice') {
    return (
      isHinted ||
      rows.slice(0, 20).some((row) => choiceNamed(cellAt(row, index).text, input.options))
    );
  }
  if (!holdsNumbers(column)) return isHinted;
  // A specimen's area tells its diameter.
  const isArea = isHinted && /\barea\b/i.test(heading);
  return hasFigures && !ABOUT.test(heading) && (isArea || !hasForeignUnit(heading, column));
}

/** The spare column's figure over the other's, in each row that has both. */
function ratiosTo({ index }: MatchedColumn, spare: Spare): number[] {
  return spare.rows.flatMap((row) => {
    const [own, other] = [cellAt(row, spare.index), cellAt(row, index)];
    return own.kind === 'number' && other.kind === 'number' && other.value
      ? own.value / other.value
      : [];
  });
}

/** It has the other column's values, in the same unit or in another. */
function repeats(other: MatchedColumn, spare: Spare): boolean {
  const { unit } = splitUnit(spare.heading, other);
  if (!unit || !other.unit || unit === other.unit) {
    return spare.rows.every(
      (row) => cellAt(row, other.index).text === cellAt(row, spare.index).text,
    );
  }
  const factor = UNITS[unit].factor / UNITS[other.unit].factor;
  const ratios = ratiosTo(other, spare);
  return (
    ratios.length === spare.rows.length &&
    ratios.every((ratio) => Math.abs(ratio * factor - 1) < 0.02)
  );
}

function fillsGaps(spare: Spare, columns: MatchedColumn[]): boolean {
  return spare.rows.some((row) =>
    columns.every(({ index }) => cellAt(row, index).kind === 'blank'),
  );
}

/** Whether it may say more of a field than the columns that were matched to it. */
function addsTo(spare: Spare, column: Column, filled: MatchedColumn[], context: Context): boolean {
  const { headings, account, vocabulary } = context;
  const { heading } = spare;
  const own = stemOf(heading, column);
  const siblings = filled.filter(({ hours }) => hours === own.hours);
  const names = siblings.map(({ index }) => headings[index] ?? '');
  if (siblings.some((sibling) => repeats(sibling, spare))) return false;
  if (!column.several) {
    const isSameName = names.some((name) => stemOf(name, column).stem === own.stem);
    const isRevised = holdsNumbers(column) && REVISED.test(heading);
    return isSameName || isRevised || (vocabulary.knows(heading) && fillsGaps(spare, siblings));
  }

  if (DEMAND.test(heading)) return false;
  if (AVERAGE.test(heading)) return fillsGaps(spare, own.hours === undefined ? filled : siblings);
  if (fillsGaps(spare, siblings)) return true;
  const isChosen = siblings.some(({ key }) => account.request.columns?.[key] !== undefined);
  if (isChosen && own.numbers.length === 0) return false;
  return !NOMINAL.test(heading) && !names.some((name) => AVERAGE.test(name));
}

/** Beside a quantity with no name of its own, or beside a result and of much the same size. */
function goesOnFrom(before: MatchedColumn, spare: Spare): boolean {
  const { heading } = spare;
  if (before.input.type !== 'quantity' || !spare.hasFigures) return false;
  if (stemOf(heading, before).stem === '' || FRACTION.test(heading)) return true;
  const isSomethingElse = [AVERAGE, ABOUT, DEMAND, UNRELATED].some((words) => words.test(heading));
  if (!before.countsOnce || !(before.several ?? before.oneOf) || isSomethingElse) return false;
  const ratios = ratiosTo(before, spare);
  return ratios.filter((ratio) => ratio > 0.5 && ratio < 2).length * 2 > ratios.length;
}

/** Under a bare "Cement" may be its target, if a column beside it or like it says "Actual". */
function mayBeTheActual(
  spare: Spare,
  column: Column,
  { matched, headings, account }: Context,
): boolean {
  const saysActual = (heading = ''): boolean => ACTUAL.test(wordsOf(heading).join(' '));
  const filled = matched.find(({ key }) => key === column.key);
  if (!filled?.isActual || !spare.hasFigures || !saysActual(spare.heading)) return false;
  if (saysActual(headings[filled.index]) || account.request.columns?.[column.key]) return false;
  return filled.index + 1 === spare.index || resembles(spare.heading, column);
}

/** The fields of the import that a spare column may hold. `before` is the field on its left. */
export function fieldsItMayHold(
  spare: Spare,
  before: MatchedColumn | undefined,
  context: Context,
): Column[] {
  const { vocabulary, matched } = context;
  const isFilled = (field: string): boolean => matched.some((each) => fieldOf(each) === field);
  // A diameter says nothing without a load.
  const fields = vocabulary.columns.filter(({ oneOf, per }) => !oneOf && (!per || isFilled(per)));
  const named = vocabulary
    .meaningsOf(spare.heading)
    .filter(({ column }) => spare.hasFigures || !holdsNumbers(column))
    .map(({ column }) => fieldOf(column));
  return fields.filter((column) => {
    if (isTargetFor(spare.heading, column)) return false;
    if (mayBeTheActual(spare, column, context)) return true;
    if (before && fieldOf(before) === column.key && named.length === 0 && goesOnFrom(before, spare))
      return true;
    const isLike =
      named.includes(column.key) || (couldFill(spare, column) && resembles(spare.heading, column));
    const filled = matched.filter((each) => fieldOf(each) === column.key);
    return isLike && (filled.length === 0 || addsTo(spare, column, filled, context));
  });
}
