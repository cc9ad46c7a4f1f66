import { choice, group, LIMIT_FACTS, LIMIT_TERMS, list, measure, text } from '@castbook/contracts';
import type { Unit } from '@castbook/engine';
import { limitShapeOf, type LimitShape, type Side } from '@castbook/records';
import * as z from 'zod';

export const SIDE_NAMES: Record<Side, string> = { lower: 'Least', upper: 'Most' };

function figure(title: string, unit: Unit = '1'): z.ZodType {
  return unit === '1' ? text(title) : measure(title, unit, { sign: 'any' });
}

function boundField(side: Side, { unit, proRataOf }: LimitShape): z.ZodType {
  const sizes = Object.fromEntries(
    proRataOf.map((name) => [name, LIMIT_FACTS[name]?.title ?? name]),
  );
  return group(SIDE_NAMES[side], {
    amount: figure(SIDE_NAMES[side], unit),
    ...(proRataOf[0] && {
      per: figure('For each', LIMIT_FACTS[proRataOf[0]]?.unit).optional(),
      of: choice('Of', sizes).optional(),
      atLeast: figure('But at least', unit).optional(),
      atMost: figure('But at most', unit).optional(),
    }),
  });
}

function conditionField(name: string): z.ZodType {
  const { title = name, options, unit } = LIMIT_FACTS[name] ?? {};
  if (options) return list(title, choice(title, options));
  return group(title, {
    above: figure('Above', unit).optional(),
    upTo: figure('Up to', unit).optional(),
  });
}

function termField(name: string): z.ZodType {
  return figure(LIMIT_TERMS[name]?.title ?? name, LIMIT_TERMS[name]?.unit);
}

function optionalFields<Name extends string>(
  names: Name[],
  fieldOf: (name: Name) => z.ZodType,
): z.ZodRawShape {
  return Object.fromEntries(names.map((name) => [name, fieldOf(name).optional()]));
}

/** The fields that a rule's limits can have, each in its own unit, followed by `more`. */
export function limitFormSchema(rule: string, more: z.ZodRawShape): z.ZodType {
  const shape = limitShapeOf(rule);
  return z.object({
    when: group('Only for', optionalFields(shape.conditions, conditionField)).optional(),
    ...optionalFields(shape.sides, (side) => boundField(side, shape)),
    terms: group('Further figures', optionalFields(shape.terms, termField)).optional(),
    ...more,
  });
}
