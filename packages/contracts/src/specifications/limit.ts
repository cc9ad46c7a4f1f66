import { RULES } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, group, list, text } from '../fields';
import { LIMIT_FACTS, LIMIT_TERMS, type LimitFact } from './facts';

export const RULE_NAMES = Object.fromEntries([...RULES].map(([id, rule]) => [id, rule.title]));

/** A figure's unit depends on its rule, so it is kept as typed and read with the rule in hand. */
function figure(title: string): z.ZodMiniString {
  return text(title, { max: 60 });
}

const amounts = Object.entries(LIMIT_FACTS).filter(([, fact]) => fact.unit);

function boundField(title: string) {
  return group(title, {
    amount: figure('Amount'),
    per: z.optional(figure('For each')),
    of: z.optional(
      choice('Of', Object.fromEntries(amounts.map(([name, fact]) => [name, fact.title]))),
    ),
    atLeast: z.optional(figure('But at least')),
    atMost: z.optional(figure('But at most')),
  });
}

export type WrittenCondition = string[] | { above?: string; upTo?: string };

function conditionField({ title, options }: LimitFact): z.ZodMiniType<WrittenCondition> {
  if (options) return list(title, choice(title, options), { min: 1, max: 20 });
  return group(title, { above: z.optional(figure('Above')), upTo: z.optional(figure('Up to')) });
}

function optionalFields<From, To>(
  table: Record<string, From>,
  fieldOf: (row: From) => z.ZodMiniType<To>,
): Record<string, z.ZodMiniOptional<z.ZodMiniType<To>>> {
  const fields = Object.entries(table).map(
    ([name, row]) => [name, z.optional(fieldOf(row))] as const,
  );
  return Object.fromEntries(fields);
}

/** Which limit is meant: its rule, and the cases that it covers. */
export const limitScopeField = group('Limit', {
  rule: choice('Rule', RULE_NAMES),
  when: z.optional(group('Only for', optionalFields(LIMIT_FACTS, conditionField))),
});

/** A limit as an engineer writes it. With neither bound, it is "by project". */
export const writtenLimitField = group('Limit', {
  ...limitScopeField.shape,
  lower: z.optional(boundField('Least')),
  upper: z.optional(boundField('Most')),
  terms: z.optional(
    group(
      'Further figures',
      optionalFields(LIMIT_TERMS, ({ title }) => figure(title)),
    ),
  ),
});

export type LimitScope = z.output<typeof limitScopeField>;
export type WrittenLimit = z.output<typeof writtenLimitField>;
export type WrittenBound = NonNullable<WrittenLimit['lower']>;
