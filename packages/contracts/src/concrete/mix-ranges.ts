import { CONSISTENCY_NAMES } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, decimal, group, measure } from '../fields';

const OR_ZERO = { sign: 'zero-or-more' } as const;

function range<End extends z.ZodMiniType>(
  title: string,
  end: (title: string) => End,
): z.ZodMiniOptional<
  z.ZodMiniObject<{ min: z.ZodMiniOptional<End>; max: z.ZodMiniOptional<End> }, z.core.$strict>
> {
  return z.optional(group(title, { min: z.optional(end('Least')), max: z.optional(end('Most')) }));
}

export const consistencyField = z.optional(
  choice('Consistency', CONSISTENCY_NAMES, { help: 'It decides which fresh tests a load needs.' }),
);

/** What a mix design allows of its fresh concrete. */
export const mixRangeFields = {
  slump: range('Slump', (title) => measure(title, 'in', OR_ZERO)),
  slumpFlow: range('Slump flow', (title) => measure(title, 'in')),
  t50Seconds: range('T50 (seconds)', (title) => decimal(title)),
  stabilityIndex: range('Visual stability index', (title) => decimal(title, { max: 3 })),
  jRing: range('J-ring difference', (title) => measure(title, 'in', OR_ZERO)),
  penetrationMm: range('Penetration (mm)', (title) => decimal(title)),
  air: range('Air content', (title) => measure(title, '%', OR_ZERO)),
  unitWeight: range('Unit weight', (title) => measure(title, 'pcf')),
  waterRatio: range('Water-cementitious ratio', (title) => decimal(title)),
};
