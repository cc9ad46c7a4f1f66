import { UNITS, type Dimension, type DimensionOf, type Unit } from './units';

/** A number in its dimension's base unit. The brand stops a force being passed as a length. */
export type Quantity<D extends Dimension> = number & { readonly dimension: D };

export type Length = Quantity<'length'>;
export type Area = Quantity<'area'>;
export type Inertia = Quantity<'inertia'>;
export type Force = Quantity<'force'>;
export type Stress = Quantity<'stress'>;
export type Moment = Quantity<'moment'>;
export type LineLoad = Quantity<'lineLoad'>;
export type Density = Quantity<'density'>;
export type Mass = Quantity<'mass'>;
export type Volume = Quantity<'volume'>;
export type Temperature = Quantity<'temperature'>;
export type Duration = Quantity<'duration'>;
export type Angle = Quantity<'angle'>;
export type Percent = Quantity<'percent'>;

/** A number with its unit, as results and screens carry it. */
export interface Value {
  value: number;
  unit: Unit;
}

export function quantity<U extends Unit>(amount: number, unit: U): Quantity<DimensionOf<U>> {
  const { factor, offset = 0 } = UNITS[unit];
  return (amount * factor + offset) as Quantity<DimensionOf<U>>;
}

/** Expresses an amount of base units in `unit`. */
export function inUnit(base: number, unit: Unit): Value {
  const { factor, offset = 0 } = UNITS[unit];
  return { value: (base - offset) / factor, unit };
}

export function baseOf({ value, unit }: Value): number {
  return quantity(value, unit);
}

export function convert(value: Value, unit: Unit): Value {
  return value.unit === unit ? value : inUnit(baseOf(value), unit);
}

/** Far below any instrument's resolution, and far above the error of binary floating point. */
const RELATIVE_NOISE = 1e-9;

/** `a ≤ b`, where a difference made only of floating-point noise counts as equal. */
export function atMost(a: number, b: number): boolean {
  return a - b <= RELATIVE_NOISE * Math.max(1, Math.abs(b));
}

/** Rounds to a multiple of `step`, unmoved by floating-point noise. Halves go up. */
export function roundTo(
  amount: number,
  step: number,
  direction: 'nearest' | 'up' | 'down' = 'nearest',
): number {
  const steps = Number((amount / step).toPrecision(12));
  const round = { nearest: Math.round, up: Math.ceil, down: Math.floor }[direction];
  return Number((round(steps) * step).toPrecision(12));
}
