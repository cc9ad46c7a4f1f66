import { type Unit, UNITS, unitSpelled } from '@castbook/engine';
import { type Cell, cellAt, type Row } from '@castbook/readers';
import { type Column, fieldOf, holdsNumbers } from '../columns';
import { type Account, quoted } from './account';
import { MAX_HEADING_LENGTH, splitAge, splitUnit } from './heading-parts';
import { isEmpty } from './cell-troubles';
import { furtherKey, type MatchedColumn, type Matching } from './match-columns';
import { stemOf, type Vocabulary } from './vocabulary';

interface Spare {
  index: number;
  heading: string;
  /** Its rows that hold something. */
  rows: Row[];
  hasFigures: boolean;
  hasDates: boolean;
}

interface Context extends Matching {
  vocabulary: Vocabulary;
  headings: string[];
  account: Account;
}

/** Worked out from other columns. */
const AVERAGE = /\b(avg|ave|average|mean)\b/i;
/** About a field, and not a value of it. */
const ABOUT = /%|\b(rate|ratio|range|spread|dev|deviation|sd|cov|diff|difference|percent|gain|factor|margin|error|tolerance|id|moving|running)\b|\b(no|number)\.?$/i;
const DEMAND = /\b(required|req|reqd|specified|spec|design|target)\b|f['’]?c/i;
const FRACTION = /^(frac\w*|\d+ ?ths)\.?$/i;

const wordsOf = (text: string): string[] =>
  text.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase().match(/\p{L}+/gu) ?? [];

function isFigure({ kind, text }: Cell): boolean {
  return kind === 'number' || (kind !== 'date' && /^[-+~<>]?\.?\d[^:]*$/.test(text));
}

/** The heading gives a unit that the field cannot have. */
function hasForeignUnit(heading: string, column: Column): boolean {
  const spelling = /[([]([^()[\]]+)[)\]]/.exec(heading)?.[1];
  if (!spelling || column.input.type !== 'quantity' || splitUnit(heading, column).unit) return false;
  return (Object.keys(UNITS) as Unit[]).some((like) => unitSpelled(spelling, like));
}

function resembles(heading: string, column: Column): boolean {
  const words = wordsOf(heading);
  const phrases = (column.synonyms ?? []).map(wordsOf).filter((name) => name.length > 1);
  const isNamed = [wordsOf(column.title), ...phrases].some((name) => name.every((word) => words.includes(word)));
  const hasAge = column.aged === 'alone' && splitAge(heading).hours !== undefined;
  return isNamed || hasAge || (column.hint?.test(words.join(' ')) ?? false);
}

function couldFill({ heading, hasFigures, hasDates }: Spare, column: Column): boolean {
  const { type } = column.input;
  if (holdsNumbers(column)) return hasFigures && !ABOUT.test(heading) && !hasForeignUnit(heading, column);
  if (type === 'day' || type === 'instant') return hasDates;
  return column.hint?.test(wordsOf(heading).join(' ')) ?? false;
}

/** Whether it may say more of a field than the columns that were matched to it. */
function addsTo(spare: Spare, column: Column, filled: MatchedColumn[], context: Context): boolean {
  const { headings, account } = context;
  const own = stemOf(spare.heading, column);
  const siblings = filled.filter(({ hours }) => hours === own.hours);
  const stems = siblings.map(({ index }) => stemOf(headings[index] ?? '', column));
  const twins = stems.filter(({ stem, numbers }) => stem === own.stem && String(numbers) === String(own.numbers));
  const isConverted = twins.some(({ unit }) => unit && own.unit && unit !== own.unit && ![unit, own.unit].every((each) => each === 'ft' || each === 'in'));
  const fillsGaps = spare.rows.some((row) => siblings.every(({ index }) => cellAt(row, index).kind === 'blank'));
  const isCopy = siblings.some(({ index }) => spare.rows.every((row) => cellAt(row, index).text === cellAt(row, spare.index).text));
  if (isCopy) return false;
  if (!column.several) {
    const isSameName = stems.some(({ stem }) => stem === own.stem);
    return (isSameName && !isConverted) || (fillsGaps && context.vocabulary.knows(spare.heading));
  }
  if (DEMAND.test(spare.heading)) return false;
  if (AVERAGE.test(spare.heading) && own.hours === undefined) {
    return spare.rows.some((row) => filled.every(({ index }) => cellAt(row, index).kind === 'blank'));
  }
  if (fillsGaps) return true;
  const isChosen = siblings.some(({ key }) => account.request.columns?.[key] !== undefined);
  const isAveraged = [spare, ...siblings].some(({ index }) => AVERAGE.test(headings[index] ?? ''));
  const isNominal = /\b(size|nominal|mold)\b/i.test(spare.heading);
  return !(isConverted || isAveraged || isNominal || (isChosen && own.numbers.length === 0));
}

function fieldsItMayHold(spare: Spare, context: Context): Column[] {
  const { vocabulary, matched } = context;
  const { heading, index } = spare;
  const before = matched.find((column) => (column.inchesIndex ?? column.index) === index - 1);
  if (before?.input.type === 'quantity' && spare.hasFigures) {
    const { stem } = stemOf(heading, before);
    if (stem === '' || FRACTION.test(heading)) {
      return vocabulary.columns.filter(({ key }) => key === fieldOf(before));
    }
  }

  const named = vocabulary.meaningsOf(heading).map(({ column }) => fieldOf(column));
  return vocabulary.columns.filter((column) => {
    if (column.oneOf) return false;
    const isLike = named.includes(column.key) || (couldFill(spare, column) && resembles(heading, column));
    const filled = matched.filter((each) => fieldOf(each) === column.key);
    return isLike && (filled.length === 0 || addsTo(spare, column, filled, context));
  });
}

function accountFor(spare: Spare, context: Context): void {
  const { account, declined, matched } = context;
  const { index, heading, rows } = spare;
  const key = `column:${index}`;
  const name = heading ? `column ${quoted(heading)}` : `column ${index + 1} with no heading`;
  const example = rows.map((row) => cellAt(row, index).text).find((text) => text !== '');
  const what = `the ${name}, which holds ${example ? quoted(example) : 'formulas with no value'}`;
  if (declined.includes(index)) return account.leaveOut(key, what, false);
  const fields = fieldsItMayHold(spare, context);
  if (fields.length === 0) return account.leaveOut(key, what, spare.hasFigures || spare.hasDates);

  const options = fields.map((column) => {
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
  for (const [index, written] of context.headings.entries()) {
    if (context.matched.some((each) => each.index === index || each.inchesIndex === index)) continue;
    const isUnworked = (row: Row): boolean => row.notes?.[index]?.includes('formula-without-value') ?? false;
    const filled = rows.filter((row) => !isEmpty(cellAt(row, index)) || isUnworked(row));
    if (filled.length === 0) continue;
    const hasFigures = filled.some((row) => isFigure(cellAt(row, index)) || isUnworked(row));
    const hasDates = filled.some((row) => {
      const cell = cellAt(row, index);
      return cell.kind === 'date' || (cell.kind === 'ambiguous' && cell.needs === 'dateOrder');
    });
    const heading = written.slice(0, MAX_HEADING_LENGTH);
    accountFor({ index, heading, rows: filled, hasFigures, hasDates }, context);
  }
}
