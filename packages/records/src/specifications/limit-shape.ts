import {
  type Bound,
  BUILT_IN_SPECIFICATIONS,
  type Limit,
  quantity,
  RULES,
  TOLERANCE_RULES,
  type Unit,
  UNITS,
  VARIANTS,
} from '@castbook/engine';

export const SIDES = ['lower', 'upper'] as const;

export type Side = (typeof SIDES)[number];

/** What a rule's calculation reads of a limit. Anything else would be ignored without a word. */
export interface LimitShape {
  /** Of its limits, which may differ from the rule's: a stress limited as a share of strength. */
  unit: Unit;
  sides: Side[];
  conditions: string[];
  proRataOf: string[];
  terms: string[];
  /** Its band is one of departures from a target, so its least is never above zero. */
  isDeparture: boolean;
}

const MEMBER_CONDITIONS = ['product', 'stage', ...Object.keys(VARIANTS), 'length', 'width'];
const MEMBER_SIZES = ['length', 'width', 'depth', 'diagonal', 'shorterSide'];

export function amountOf(bound: Bound): number {
  return typeof bound === 'number' ? bound : bound.amount;
}

function isDepartureRule(limits: Limit[], unit: Unit, isTolerance: boolean): boolean {
  if (UNITS[unit].dimension === 'temperature') return false;
  const lowers = limits.flatMap(({ lower }) => (lower === undefined ? [] : amountOf(lower)));
  return (isTolerance || lowers.length > 0) && lowers.every((lower) => quantity(lower, unit) <= 0);
}

function workOutShape(rule: string): LimitShape {
  const limits = BUILT_IN_SPECIFICATIONS.flatMap((each) => each.limits).filter(
    (limit) => limit.rule === rule,
  );
  const used = (read: (limit: Limit) => string[]): string[] => [...new Set(limits.flatMap(read))];
  const isTolerance = rule in TOLERANCE_RULES;
  const unit = limits[0]?.unit ?? RULES.get(rule)?.unit ?? '1';
  const sides = SIDES.filter((side) => limits.some((limit) => limit[side] !== undefined));
  const proRataOf = used(({ lower, upper }) =>
    [lower, upper].flatMap((bound) => (typeof bound === 'object' ? bound.of : [])),
  );
  return {
    unit,
    sides: isTolerance || sides.length === 0 ? [...SIDES] : sides,
    conditions: isTolerance ? MEMBER_CONDITIONS : used(({ when = {} }) => Object.keys(when)),
    proRataOf: isTolerance ? MEMBER_SIZES : proRataOf,
    terms: used(({ terms = {} }) => Object.keys(terms)),
    isDeparture: isDepartureRule(limits, unit, isTolerance),
  };
}

const shapes = new Map<string, LimitShape>();

export function limitShapeOf(rule: string): LimitShape {
  const shape = shapes.get(rule) ?? workOutShape(rule);
  shapes.set(rule, shape);
  return shape;
}
