import { LIMIT_FACTS } from '@castbook/contracts';
import {
  allHold,
  applies,
  strictestBand,
  TOLERANCE_RULES,
  withoutNeedlessFallbacks,
  type Condition,
  type Facts,
  type Limit,
  type ToleranceRuleId,
} from '@castbook/engine';
import type { Side } from './limit-shape';

type Conditions = Record<string, Condition>;

/** The limits of one rule that apply together in some set of cases. */
export interface LimitCase {
  when: Conditions;
  limits: Limit[];
}

export interface GoverningLimit {
  limit: Limit;
  /** In base units. Absent where it is pro rata of something that is not known yet. */
  value?: number;
}

/** One value that a fact may take, and the condition that it stands for. */
interface Branch {
  condition: Condition;
  fact: Facts[string];
}

function conditionsIn({ when = {}, unless = [] }: Limit): [string, Condition][] {
  return [when, ...unless].flatMap((conditions) => Object.entries(conditions));
}

function rangesOf(name: string, limits: Limit[]): Branch[] {
  const ends = limits.flatMap(conditionsIn).flatMap(([fact, condition]) => {
    const isRange = fact === name && typeof condition === 'object' && !Array.isArray(condition);
    return isRange ? Object.values(condition) : [];
  });
  const steps = [...new Set(ends)].sort((a, b) => a - b);
  return [...steps, undefined].map((upTo, index) => {
    const above = steps[index - 1];
    return { condition: { above, upTo }, fact: upTo ?? (above ?? 0) + 1 };
  });
}

function branchesOf(name: string, limits: Limit[]): Branch[] {
  const { options, isFlag } = LIMIT_FACTS[name] ?? {};
  if (isFlag) return [false, true].map((fact) => ({ condition: fact, fact }));
  if (!options) return rangesOf(name, limits);
  const tolerance = TOLERANCE_RULES[limits[0]?.rule as ToleranceRuleId];
  const values = name === 'stage' && tolerance ? tolerance.stages : Object.keys(options);
  return values.map((fact) => ({ condition: [fact], fact }));
}

function isPossible({ when = {} }: Limit, facts: Facts): boolean {
  const known = Object.entries(when).filter(([name]) => facts[name] !== undefined);
  return allHold(Object.fromEntries(known), facts);
}

/** Splits one rule's limits by each fact that is not known and that makes a difference. */
export function casesOf(ofRule: Limit[], facts: Facts): LimitCase[] {
  const possible = ofRule.filter((limit) => isPossible(limit, facts));
  const [name] = possible.flatMap(conditionsIn).find(([fact]) => facts[fact] === undefined) ?? [];
  if (!name) {
    const limits = withoutNeedlessFallbacks(possible.filter((limit) => applies(limit, facts)));
    return limits.length > 0 ? [{ when: {}, limits }] : [];
  }

  const outcomes: { key: string; condition: Condition; cases: LimitCase[] }[] = [];
  for (const { condition, fact } of branchesOf(name, possible)) {
    const cases = casesOf(possible, { ...facts, [name]: fact });
    const key = JSON.stringify(cases);
    const same = outcomes.find((outcome) => outcome.key === key);
    if (same && Array.isArray(same.condition) && Array.isArray(condition)) {
      same.condition = [...same.condition, ...condition];
    } else outcomes.push({ key, condition, cases });
  }
  const isAllOne = new Set(outcomes.map(({ key }) => key)).size === 1;
  if (isAllOne) return outcomes[0]?.cases ?? [];
  return outcomes.flatMap(({ condition, cases }) =>
    cases.map((each) => ({ ...each, when: { [name]: condition, ...each.when } })),
  );
}

/**
 * The limit that governs a side. There are several where the strictest cannot be known yet, or
 * where they cover different times, as 100 °F for two hours and 104 °F until initial set do.
 */
export function governingOf(limits: Limit[], side: Side, facts: Facts): GoverningLimit[] {
  const byTerms = new Map<string, Limit[]>();
  for (const limit of limits.filter((each) => each[side] !== undefined)) {
    const key = JSON.stringify(limit.terms ?? {});
    byTerms.set(key, [...(byTerms.get(key) ?? []), limit]);
  }
  return [...byTerms.values()].flatMap(
    (rivals) => strictestBand(rivals, facts)[side] ?? rivals.map((limit) => ({ limit })),
  );
}
