import { RULES } from '@castbook/engine';
import type * as z from 'zod';
import { choice, group, list, text } from '../fields';
import { LIMIT_FACTS, LIMIT_TERMS, type LimitFact } from './facts';

export const RULE_NAMES = Object.fromEntries([...RULES].map(([id, rule]) => [id, rule.title]));

/** A figure's unit depends on its rule, so it is kept as typed and read with the rule in hand. */
function figure(title: string): z.ZodString {
  return text(title, { max: 60 });
}

const amounts = Object.entries(LIMIT_FACTS).filter(([, fact]) => fact.unit);

function boundField(title: string) {
  return group(title, {
    amount: figure('Amount'),
    per: figure('For each').optional(),
    of: choice(
      'Of',
      Object.fromEntries(amounts.map(([name, fact]) => [name, fact.title])),
    ).optional(),
    atLeast: figure('But at least').optional(),
    atMost: figure('But at most').optional(),
  });
}

export type WrittenCondition = string[] | { above?: string; upTo?: string };

function conditionField({ title, options }: LimitFact): z.ZodType<WrittenCondition> {
  if (options) return list(title, choice(title, options), { min: 1, max: 20 });
  return group(title, { above: figure('Above').optional(), upTo: figure('Up to').optional() });
}

function optionalFields<From, To>(
  table: Record<string, From>,
  fieldOf: (row: From) => z.ZodType<To>,
): Record<string, z.ZodOptional<z.ZodType<To>>> {
  const fields = Object.entries(table).map(
    ([name, row]) => [name, fieldOf(row).optional()] as const,
  );
  return Object.fromEntries(fields);
}

/** Which limit is meant: its rule, and the cases that it covers. */
export const limitScopeField = group('Limit', {
  rule: choice('Rule', RULE_NAMES),
  when: group('Only for', optionalFields(LIMIT_FACTS, conditionField)).optional(),
});

/** A limit as an engineer writes it. With neither bound, it is "by project". */
export const writtenLimitField = group('Limit', {
  ...limitScopeField.shape,
  lower: boundField('Least').optional(),
  upper: boundField('Most').optional(),
  terms: group(
    'Further figures',
    optionalFields(LIMIT_TERMS, ({ title }) => figure(title)),
  ).optional(),
});

export type LimitScope = z.output<typeof limitScopeField>;
export type WrittenLimit = z.output<typeof writtenLimitField>;
export type WrittenBound = NonNullable<WrittenLimit['lower']>;
