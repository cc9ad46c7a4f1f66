import * as z from 'zod/mini';
import { decimal, group, measure } from '../fields';

const OR_ZERO = { sign: 'zero-or-more' } as const;

function range<End extends z.ZodMiniType>(
  title: string,
  end: (title: string) => End,
): z.ZodMiniOptional<
  z.ZodMiniObject<{ min: z.ZodMiniOptional<End>; max: z.ZodMiniOptional<End> }, z.core.$strict>
> {
  return z.optional(group(title, { min: z.optional(end('Least')), max: z.optional(end('Most')) }));
}

/** What a mix design allows of its fresh concrete. */
export const mixRangeFields = {
  slump: range('Slump', (title) => measure(title, 'in', OR_ZERO)),
  slumpFlow: range('Slump flow', (title) => measure(title, 'in')),
  air: range('Air content', (title) => measure(title, '%', OR_ZERO)),
  unitWeight: range('Unit weight', (title) => measure(title, 'pcf')),
  waterRatio: range('Water-cementitious ratio', (title) => decimal(title)),
};
