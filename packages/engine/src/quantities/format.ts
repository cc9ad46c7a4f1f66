import { baseOf, convert, type Value } from './quantity';
import { unitFor, UNITS, type UnitSystem } from './units';

const FINEST_TAPE_MARK = 32;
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
  return `${sign}${wholeFeet}'-${wholeAndFraction(marks % marksPerFoot, marksPerInch)}"`;
}

function isOnTapeMark(inches: number): boolean {
  const marks = inches * FINEST_TAPE_MARK;
  return Math.abs(marks - Math.round(marks)) < 1e-6;
}

function feetAndDecimalInches(inches: number): string {
  const { decimals } = UNITS.in;
  const size = Number(Math.abs(inches).toFixed(decimals));
  const sign = inches < 0 && size > 0 ? MINUS : '';
  const feet = size < 12 ? '' : `${Math.floor(size / 12)}'-`;
  return `${sign}${feet}${formatNumber(size % 12, decimals)}"`;
}

/**
 * A value in the user's units. Inches between a tape's marks stay decimal, so that rounding
 * never makes a failed measurement look as if it were on its limit.
 */
export function formatValue(value: Value, system: UnitSystem): string {
  const shown = convert(value, unitFor(value.unit, system));
  const { symbol, decimals } = UNITS[shown.unit];
  if (shown.unit === 'ft') {
    const inches = baseOf(shown);
    return isOnTapeMark(inches)
      ? formatTape(inches, { feet: true, marksPerInch: FINEST_TAPE_MARK })
      : feetAndDecimalInches(inches);
  }
  if (shown.unit === 'in') {
    return isOnTapeMark(shown.value)
      ? formatTape(shown.value, { marksPerInch: FINEST_TAPE_MARK })
      : `${formatNumber(shown.value, decimals)}"`;
  }
  const gap = ['%', '°', ''].includes(symbol) ? '' : ' ';
  return formatNumber(shown.value, decimals) + gap + symbol;
}
