import { GRADING_NAMES } from '@castbook/engine';
import * as z from 'zod/mini';
import {
  choice,
  decimal,
  list,
  measure,
  reference,
  specification,
  text,
  withDefault,
} from '../fields';
import { retiredField } from '../plant';

export const aggregateSourceSchema = z.strictObject({
  name: text('Pit or quarry', { max: 60 }),
  supplier: z.optional(text('Supplier', { max: 100 })),
  location: z.optional(text('Location')),
  approval: z.optional(text('Agency source number', { max: 60 })),
  retired: retiredField,
});

export const designFinenessModulusField = z.optional(
  decimal('Fineness modulus in the mix design', {
    min: 1,
    max: 9,
    help: 'For sand. Each sieve analysis is checked for drift from it.',
  }),
);

export const stockpileSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  grading: choice('Grading', GRADING_NAMES),
  sourceId: z.optional(reference('Source', 'aggregate-source')),
  absorption: z.optional(
    measure('Absorption', '%', {
      sign: 'zero-or-more',
      plausible: [0, 8],
      help: "From the supplier's report. Free moisture needs it.",
    }),
  ),
  designFinenessModulus: designFinenessModulusField,
  base: withDefault(specification('Base specification', { base: true }), 'pci'),
  agencies: withDefault(
    list('Agency specifications', specification('Specification'), { max: 12 }),
    [],
  ),
  retired: retiredField,
});
