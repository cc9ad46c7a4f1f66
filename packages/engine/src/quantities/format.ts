import { baseOf, convert, roundTo, type Value } from './quantity';
import { unitFor, UNITS, type UnitSystem } from './units';

/** In inches. */
export const TAPE_MARK = 1 / 16;
const FINEST_TAPE_MARK = 32;
const UNSEEN_INCHES = 0.0005;
const SIGNIFICANT_DIGITS = 4;
const MINUS = '−';

const numberFormats = new Map<number, Intl.NumberFormat>();

export function formatNumber(amount: number, decimals: number): string {
  let format = numberFormats.get(decimals);
  if (!format) {
    format = new Intl.NumberFormat('en-US', { maximumFractionDigits: decimals });
    numberFormats.set(decimals, format);
  }
  const digits = format.format(Math.abs(amount));
  return amount < 0 && digits !== '0' ? MINUS + digits : digits;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function wholeAndFraction(marks: number, marksPerInch: number): string {
  const whole = Math.floor(marks / marksPerInch);
  const rest = marks % marksPerInch;
  if (rest === 0) return String(whole);
  const divisor = greatestCommonDivisor(rest, marksPerInch);
  const fraction = `${rest / divisor}/${marksPerInch / divisor}`;
  return whole === 0 ? fraction : `${whole} ${fraction}`;
}

/** A length as a tape reads it, to the nearest mark: `31 1/4"`, or `120'-6 1/2"` with feet. */
export function formatTape(inches: number, { feet = false, marksPerInch = 16 } = {}): string {
  const marks = Math.round(Math.abs(inches) * marksPerInch);
  const sign = inches < 0 && marks > 0 ? MINUS : '';
  const marksPerFoot = 12 * marksPerInch;
  if (!feet || marks < marksPerFoot) return `${sign}${wholeAndFraction(marks, marksPerInch)}"`;
  const wholeFeet = Math.floor(marks / marksPerFoot);
  const rest = marks % marksPerFoot;
  // Drawings write the zero, since 70'-11/16" is easily read as 70'-11".
  const zero = rest > 0 && rest < marksPerInch ? '0 ' : '';
  return `${sign}${wholeFeet}'-${zero}${wholeAndFraction(rest, marksPerInch)}"`;
}

export function isOnTapeMark(inches: number): boolean {
  const marks = inches * FINEST_TAPE_MARK;
  return Math.abs(marks - Math.round(marks)) < 1e-6;
}

/** A length between two sixteenths reads as the 32nd between them, and so never as if on a limit. */
function feetAndInches(inches: number): string {
  const nearest = roundTo(inches, TAPE_MARK);
  const between = roundTo(inches, TAPE_MARK, 'down') + TAPE_MARK / 2;
  const shown = Math.abs(inches - nearest) < UNSEEN_INCHES ? nearest : between;
  return formatTape(shown, { feet: true, marksPerInch: FINEST_TAPE_MARK });
}

/** The decimals that a figure of this size deserves, and never more than its unit's. */
export function decimalsFor({ value, unit }: Value): number {
  const { decimals } = UNITS[unit];
  const size = Math.abs(value);
  if (unit === 'in') return size < 1 ? decimals : 2;
  if (unit === '%') return size < 1 ? decimals : 1;
  if (unit === 'm') return decimals;
  const wholeDigits = String(Math.floor(size)).length;
  return Math.max(0, Math.min(decimals, SIGNIFICANT_DIGITS - wholeDigits));
}

/** Inches between a tape's marks stay decimal, with a further digit if they would look like a mark. */
function inchesAlone(inches: Value): string {
  const { value } = inches;
  if (isOnTapeMark(value)) return formatTape(value, { marksPerInch: FINEST_TAPE_MARK });
  const decimals = decimalsFor(inches);
  const looksLikeMark = isOnTapeMark(Number(value.toFixed(decimals)));
  return `${formatNumber(value, looksLikeMark ? UNITS.in.decimals : decimals)}"`;
}

/** A value in the user's units. For a limit, or a measurement beside one, use `asShown` first. */
export function formatValue(value: Value, system: UnitSystem): string {
  const shown = convert(value, unitFor(value.unit, system));
  if (shown.unit === 'ft') return feetAndInches(baseOf(shown));
  if (shown.unit === 'in') return inchesAlone(shown);
  const { symbol } = UNITS[shown.unit];
  const gap = ['%', '°', ''].includes(symbol) ? '' : ' ';
  return formatNumber(shown.value, decimalsFor(shown)) + gap + symbol;
}
