import { choice, group, LIMIT_FACTS, LIMIT_TERMS, list, measure, text } from '@castbook/contracts';
import type { Unit } from '@castbook/engine';
import { type LimitShape, limitShapeOf, type Side } from '@castbook/records';
import * as z from 'zod/mini';

export const SIDE_NAMES: Record<Side, string> = { lower: 'Least', upper: 'Most' };

function figure(title: string, unit: Unit = '1'): z.ZodMiniType {
  return unit === '1' ? text(title) : measure(title, unit, { sign: 'any' });
}

function boundField(side: Side, { unit, proRataOf }: LimitShape): z.ZodMiniType {
  const sizes = Object.fromEntries(
    proRataOf.map((name) => [name, LIMIT_FACTS[name]?.title ?? name]),
  );
  return group(SIDE_NAMES[side], {
    amount: figure(SIDE_NAMES[side], unit),
    ...(proRataOf[0] && {
      per: z.optional(figure('For each', LIMIT_FACTS[proRataOf[0]]?.unit)),
      of: z.optional(choice('Of', sizes)),
      atLeast: z.optional(figure('But at least', unit)),
      atMost: z.optional(figure('But at most', unit)),
    }),
  });
}

function conditionField(name: string): z.ZodMiniType {
  const { title = name, options, unit } = LIMIT_FACTS[name] ?? {};
  if (options) return list(title, choice(title, options));
  return group(title, {
    above: z.optional(figure('Above', unit)),
    upTo: z.optional(figure('Up to', unit)),
  });
}

function termField(name: string): z.ZodMiniType {
  return figure(LIMIT_TERMS[name]?.title ?? name, LIMIT_TERMS[name]?.unit);
}

function optionalFields<Name extends string>(
  names: Name[],
  fieldOf: (name: Name) => z.ZodMiniType,
): z.core.$ZodShape {
  return Object.fromEntries(names.map((name) => [name, z.optional(fieldOf(name))]));
}

/** The fields that a rule's limits can have, each in its own unit, followed by `more`. */
export function limitFormSchema(rule: string, more: z.core.$ZodShape): z.ZodMiniType {
  const shape = limitShapeOf(rule);
  return z.object({
    when: z.optional(group('Only for', optionalFields(shape.conditions, conditionField))),
    ...optionalFields(shape.sides, (side) => boundField(side, shape)),
    terms: z.optional(group('Further figures', optionalFields(shape.terms, termField))),
    ...more,
  });
}
