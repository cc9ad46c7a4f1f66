import {
  LIMIT_FACTS,
  type LimitScope,
  type WrittenBound,
  type WrittenCondition,
  type WrittenLimit,
} from '@castbook/contracts';
import {
  convert,
  formatTape,
  inUnit,
  unitFor,
  UNITS,
  type Bound,
  type Condition,
  type Unit,
  type UnitSystem,
  type Value,
} from '@castbook/engine';
import type { Demand } from './read-limit';

/** Enough that a limit which passes through a form in other units is, in effect, unchanged. */
const DIGITS = 10;

function figure(value: Value, system: UnitSystem): string {
  const shown = convert(value, unitFor(value.unit, system));
  const amount = Number(shown.value.toPrecision(DIGITS));
  const isOnTape = shown.unit === 'in' && Number.isInteger(amount * 16);
  const digits = isOnTape ? formatTape(amount).replace('"', '') : String(amount);
  return `${digits} ${UNITS[shown.unit].symbol}`.trim();
}

function factFigure(
  name: string,
  base: number | undefined,
  system: UnitSystem,
): string | undefined {
  const unit = LIMIT_FACTS[name]?.unit ?? '1';
  return base === undefined ? undefined : figure(inUnit(base, unit), system);
}

function writeCondition(name: string, condition: Condition, system: UnitSystem): WrittenCondition {
  if (typeof condition === 'boolean') return [condition ? 'yes' : 'no'];
  if (typeof condition === 'string' || Array.isArray(condition)) return [condition].flat();
  return {
    above: factFigure(name, condition.above, system),
    upTo: factFigure(name, condition.upTo, system),
  };
}

function writeBound(bound: Bound, unit: Unit, system: UnitSystem): WrittenBound {
  const size = (value: number): string => figure({ value, unit }, system);
  if (typeof bound === 'number') return { amount: size(bound) };
  return {
    amount: size(bound.amount),
    per: factFigure(bound.of, bound.per, system),
    of: bound.of,
    atLeast: bound.atLeast ? size(bound.atLeast) : undefined,
    atMost: bound.atMost ? size(bound.atMost) : undefined,
  };
}

export function writeScope(
  { rule, when = {} }: Pick<Demand, 'rule' | 'when'>,
  system: UnitSystem,
): LimitScope {
  const conditions = Object.entries(when).map(
    ([name, condition]) => [name, writeCondition(name, condition, system)] as const,
  );
  return { rule, when: conditions.length > 0 ? Object.fromEntries(conditions) : undefined };
}

/** A limit as a form shows it: the reverse of `readLimit`. */
export function writeLimit(limit: Demand, system: UnitSystem): WrittenLimit {
  const { lower, upper, unit, terms } = limit;
  const figures = Object.entries(terms ?? {}).map(
    ([name, value]) => [name, figure(value, system)] as const,
  );
  return {
    ...writeScope(limit, system),
    lower: lower === undefined ? undefined : writeBound(lower, unit, system),
    upper: upper === undefined ? undefined : writeBound(upper, unit, system),
    terms: terms && Object.fromEntries(figures),
  };
}
