import { inUnit, type Unit, unitFor, UNITS, type UnitSystem } from '@castbook/engine';
import { readsEitherWay } from '@castbook/readers';

const EXPORTED_DIGITS = 6;
/** Wider than the rounding of an export, and far finer than any instrument. */
const SAME_WITHIN = 1e-5;

/** `unit` is the field's. */
export function amountIn(base: number, unit: Unit, units: UnitSystem): number {
  return Number(inUnit(base, unitFor(unit, units)).value.toPrecision(EXPORTED_DIGITS));
}

/** For a quantity among other text. 2.125 is written 2.1250, which is a thousand nowhere. */
export function amountWithUnit(base: number, unit: Unit, units: UnitSystem): string {
  const digits = String(amountIn(base, unit, units));
  return `${digits}${readsEitherWay(digits) ? '0' : ''} ${UNITS[unitFor(unit, units)].symbol}`;
}

/** Compares plain values, through groups and lists. A flag left out is one not set. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') {
    return Math.abs(a - b) <= SAME_WITHIN * Math.max(Math.abs(a), Math.abs(b));
  }
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) {
    return (a ?? false) === (b ?? false);
  }
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...first, ...second }).every((key) => isSame(first[key], second[key]));
}
