import { parseNumber, UnreadableQuantity } from './parse-number';
import { quantity, type Quantity } from './quantity';
import { unitSpelled } from './spellings';
import { type DimensionOf, type Unit, UNITS, unitsLike } from './units';

/** What was typed, kept beside its value in base units and the unit it was typed in. */
export interface Typed<Q> {
  typed: string;
  value: Q;
  unit: Unit;
}

const MAX_TEXT_LENGTH = 60;
const AMOUNT_THEN_UNIT = /^([\d.,/ -]*[\d.]) ?(.*)$/;
const POWER_OF_TEN = /^(\d+\.?\d*|\.\d+)e([+-]?\d{1,2})(?![\d.,/]) ?(.*)$/i;
const FEET_THEN_INCHES = /^([\d.,]+) ?(?:'|ft\.?|feet|foot) ?-? ?([\d.].*)$/i;

const TIDY_ALREADY = /^[\w./-]+( [\w./-]+)*$/;

function tidy(text: string): string {
  if (TIDY_ALREADY.test(text)) return text;
  return text
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction}`)
    .replace(/[⁰¹²³⁴-⁹]+(?=[⁄/])/g, (numerator) => ` ${numerator}`)
    .replace(/(?<=\d)[⁰¹²³⁴-⁹]/g, (power) => `^${power}`)
    .replace(/[″“”]|''|[′’]{2}/g, '"')
    .replace(/[′‘’]/g, "'")
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/[⁄∕]/g, '/')
    .replace(/[−‐-—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

function unitNames(like: Unit): string {
  return unitsLike(like)
    .map((unit) => UNITS[unit].symbol)
    .join(', ');
}

function splitAmount(text: string, like: Unit): [amount: number | undefined, spelling: string] {
  // A modulus or an inertia is written 28.6e6. In a tape reading, an e is a slip of the finger.
  const scientific = UNITS[like].dimension === 'length' ? null : POWER_OF_TEN.exec(text);
  if (scientific) return [Number(`${scientific[1]}e${scientific[2]}`), scientific[3] ?? ''];
  const [, digits = '', spelling = ''] = AMOUNT_THEN_UNIT.exec(text) ?? [];
  return [parseNumber(digits), spelling];
}

function readAmount(text: string, like: Unit, bareUnit?: Unit): [number, Unit] | undefined {
  const [amount, spelling] = splitAmount(text, like);
  if (amount === undefined || /^[e^][+-]?\d/i.test(spelling)) return undefined;

  const unit = spelling === '' ? bareUnit : unitSpelled(spelling, like);
  if (unit) return [amount, unit];
  const problem = spelling === '' ? `${text} has no unit` : `"${spelling}" is not a unit for this`;
  throw new UnreadableQuantity(`${problem}. Use one of: ${unitNames(like)}.`);
}

function readFeetAndInches(text: string): [number, Unit] | undefined {
  const [, feetText = '', inchText = ''] = FEET_THEN_INCHES.exec(text) ?? [];
  const feet = parseNumber(feetText);
  if (feet === undefined) return undefined;

  const [inches, unit] = readAmount(inchText, 'in', 'in') ?? [];
  if (inches === undefined || unit !== 'in') return undefined;
  if (inches >= 12) throw new UnreadableQuantity(`The inches in ${text} must be less than 12.`);
  return [feet * 12 + inches, 'in'];
}

/**
 * Reads a quantity as people type it: `31-1/4 in`, `120'-6 1/2"`, `3⅞`, `31,500 lb`.
 * `like` is any unit of the dimension wanted. A bare number is refused unless `bareUnit` is given.
 */
export function parseQuantity<U extends Unit>(
  typed: string,
  like: U,
  bareUnit?: Unit,
): Typed<Quantity<DimensionOf<U>>> {
  const text = tidy(typed);
  if (text === '') throw new UnreadableQuantity('Enter a value.');
  if (text.length > MAX_TEXT_LENGTH)
    throw new UnreadableQuantity('This is too long to be a number.');

  const unsigned = text.replace(/^[+-] ?/, '');
  const read =
    (UNITS[like].dimension === 'length' ? readFeetAndInches(unsigned) : undefined) ??
    readAmount(unsigned, like, bareUnit);
  if (!read) {
    throw new UnreadableQuantity(`"${text}" is not a number. Type it like 31.25 or 31 1/4.`);
  }

  const [amount, unit] = read;
  const signed = text.startsWith('-') && amount !== 0 ? -amount : amount;
  return { typed, value: quantity(signed, unit) as Quantity<DimensionOf<U>>, unit };
}

/** `4 yd3` as `4 yd³`. The figure stays as it came, and so does a unit that is not known. */
export function withUnitSymbol(typed: string, like: Unit): string {
  const [, figure, spelling = ''] = AMOUNT_THEN_UNIT.exec(tidy(typed)) ?? [];
  const unit = unitSpelled(spelling, like);
  return figure && unit ? `${figure} ${UNITS[unit].symbol}` : typed;
}

/** Adds the unit that a form showed beside its field, unless the text names its own. */
export function withUnit(typed: string, unit: Unit): string {
  const isBare = /^[-+\d.,/ ]+(e[+-]?\d+)?$/i.test(tidy(typed));
  return isBare ? `${typed.trim()} ${UNITS[unit].symbol}`.trim() : typed.trim();
}
