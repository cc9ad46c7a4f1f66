import type * as z from 'zod';
import { decimal, group, measure } from '../fields';

const OR_ZERO = { sign: 'zero-or-more' } as const;

function range<End extends z.ZodType>(
  title: string,
  end: (title: string) => End,
): z.ZodOptional<
  z.ZodObject<{ min: z.ZodOptional<End>; max: z.ZodOptional<End> }, z.core.$strict>
> {
  return group(title, { min: end('Least').optional(), max: end('Most').optional() }).optional();
}

/** What a mix design allows of its fresh concrete. */
export const mixRangeFields = {
  slump: range('Slump', (title) => measure(title, 'in', OR_ZERO)),
  slumpFlow: range('Slump flow', (title) => measure(title, 'in')),
  air: range('Air content', (title) => measure(title, '%', OR_ZERO)),
  unitWeight: range('Unit weight', (title) => measure(title, 'pcf')),
  waterRatio: range('Water-cementitious ratio', (title) => decimal(title)),
};
