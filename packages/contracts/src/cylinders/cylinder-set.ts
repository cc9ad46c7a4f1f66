import { CYLINDER_CURES } from '@castbook/engine';
import * as z from 'zod/mini';
import { loadNumberField } from '../concrete';
import { choice, count, group, instant, list, measure, text } from '../fields';

export const CYLINDER_SIZE_NAMES = {
  '4x8': '4 × 8 in',
  '6x12': '6 × 12 in',
  '100x200': '100 × 200 mm',
  '150x300': '150 × 300 mm',
} as const;

export type CylinderSize = keyof typeof CYLINDER_SIZE_NAMES;

export const CYLINDER_USE_NAMES = { release: 'Release', design: 'Design', spare: 'Spare' } as const;

export type CylinderUse = keyof typeof CYLINDER_USE_NAMES;

const companions = group('Group', {
  use: choice('For', CYLINDER_USE_NAMES),
  count: count('How many', { min: 1, max: 24 }),
  cure: choice('Cure', CYLINDER_CURES),
  age: z.optional(
    measure('Break at', 'd', { plausible: [0.25, 365], help: 'Such as 16 h or 28.' }),
  ),
});

/** The cylinders moulded from one sample. They are numbered through its groups, from 1. */
export const cylinderSetSchema = z.strictObject({
  letter: text('Set letter', { max: 3 }).check(
    z.toUpperCase(),
    z.regex(/^[A-Z]+$/, 'Use letters only.'),
  ),
  loadNumber: loadNumberField,
  size: choice('Size', CYLINDER_SIZE_NAMES),
  mouldedAt: z.optional(instant('Molded', { help: 'Left empty, the time of placing.' })),
  groups: list('Cylinders', companions, { min: 1, max: 12 }),
});
