import {
  LIMIT_FACTS,
  LIMIT_TERMS,
  type LimitScope,
  type WrittenBound,
  type WrittenCondition,
  type WrittenLimit,
} from '@castbook/contracts';
import {
  inUnit,
  parseQuantity,
  Refusal,
  UnreadableQuantity,
  type Bound,
  type Condition,
  type Limit,
  type Unit,
} from '@castbook/engine';
import { amountOf, limitShapeOf, SIDES, type LimitShape } from './limit-shape';

/** What a limit demands, without who demands it. */
export type Demand = Pick<Limit, 'rule' | 'when' | 'lower' | 'upper' | 'unit' | 'terms'>;

function given<T>(fields: Record<string, T | undefined> = {}): [string, T][] {
  return Object.entries(fields).filter((entry): entry is [string, T] => entry[1] !== undefined);
}

/** In base units. */
function readFigure(typed: string, unit: Unit, field: string): number {
  try {
    return parseQuantity(typed, unit, unit === '1' ? unit : undefined).value;
  } catch (error) {
    throw error instanceof UnreadableQuantity ? new Refusal(field, error.message) : error;
  }
}

function readSize(typed: string, unit: Unit, field: string): number {
  const size = readFigure(typed, unit, field);
  if (size <= 0) throw new Refusal(field, 'This must be more than zero.');
  return size;
}

function readCondition(name: string, written: WrittenCondition, field: string): Condition {
  const { isFlag, unit = '1' } = LIMIT_FACTS[name] ?? {};
  if (Array.isArray(written)) {
    if (!isFlag) return written;
    if (new Set(written).size > 1) throw new Refusal(field, 'Choose one, or leave both out.');
    return written[0] === 'yes';
  }
  const ends = given(written).map(([end, typed]) => [
    end,
    readSize(typed, unit, `${field}.${end}`),
  ]);
  const range: { above?: number; upTo?: number } = Object.fromEntries(ends);
  if (ends.length === 0) throw new Refusal(field, 'Give at least one end of the range.');
  if ((range.above ?? 0) >= (range.upTo ?? Infinity)) {
    throw new Refusal(`${field}.upTo`, 'This must be more than where the range starts.');
  }
  return range;
}

export function readConditions({ rule, when }: LimitScope, path = ''): Record<string, Condition> {
  const conditions = given(when).map(([name, written]) => {
    const field = `${path}when.${name}`;
    if (!limitShapeOf(rule).conditions.includes(name)) {
      throw new Refusal(field, 'A limit under this rule cannot depend on this.');
    }
    return [name, readCondition(name, written, field)] as const;
  });
  return Object.fromEntries(conditions);
}

function readBound(written: WrittenBound, { unit, proRataOf }: LimitShape, field: string): Bound {
  const { per, of, ...figures } = written;
  const amount = inUnit(readFigure(figures.amount, unit, `${field}.amount`), unit).value;
  if (!(per ?? of ?? figures.atLeast ?? figures.atMost)) return amount;

  if (!of || !proRataOf.includes(of)) {
    throw new Refusal(`${field}.of`, 'Choose a size that this rule can be pro rata of.');
  }
  if (!per) throw new Refusal(`${field}.per`, 'A pro rata limit needs this.');
  const [atLeast, atMost] = (['atLeast', 'atMost'] as const).map((cap) => {
    const typed = figures[cap];
    return typed ? inUnit(readSize(typed, unit, `${field}.${cap}`), unit).value : undefined;
  });
  if ((atLeast ?? 0) > (atMost ?? Infinity)) {
    throw new Refusal(`${field}.atMost`, 'This cannot be less than the least size.');
  }
  const step = readSize(per, LIMIT_FACTS[of]?.unit ?? '1', `${field}.per`);
  return { amount, per: step, of, ...(atLeast && { atLeast }), ...(atMost && { atMost }) };
}

function refuseEmptyBand({ lower, upper }: Demand, shape: LimitShape, path: string): void {
  if (shape.isDeparture && lower !== undefined && amountOf(lower) > 0) {
    throw new Refusal(`${path}lower.amount`, 'This is a departure below, so give it a minus sign.');
  }
  if (shape.isDeparture && upper !== undefined && amountOf(upper) < 0) {
    throw new Refusal(`${path}upper.amount`, 'This is a departure above, so it is not negative.');
  }
  if (typeof lower === 'number' && typeof upper === 'number' && lower > upper) {
    throw new Refusal(`${path}upper.amount`, 'The most cannot be below the least.');
  }
}

function readTerms({ terms }: WrittenLimit, shape: LimitShape, path: string): Demand['terms'] {
  const values = given(terms).map(([name, typed]) => {
    const field = `${path}terms.${name}`;
    if (!shape.terms.includes(name)) throw new Refusal(field, 'This rule has no such figure.');
    const unit = LIMIT_TERMS[name]?.unit ?? '1';
    return [name, inUnit(readSize(typed, unit, field), unit)] as const;
  });
  return values.length > 0 ? Object.fromEntries(values) : undefined;
}

/** Turns a written limit into the engine's. A refusal names its field after `path`. */
export function readLimit(written: WrittenLimit, path = ''): Demand {
  const shape = limitShapeOf(written.rule);
  const [lower, upper] = SIDES.map((side) => {
    const bound = written[side];
    if (bound && !shape.sides.includes(side)) {
      throw new Refusal(path + side, 'This rule has no limit on this side.');
    }
    return bound && readBound(bound, shape, path + side);
  });
  const [when, terms] = [readConditions(written, path), readTerms(written, shape, path)];
  const demand = { rule: written.rule, when, lower, upper, unit: shape.unit, terms };
  refuseEmptyBand(demand, shape, path);
  return demand;
}
