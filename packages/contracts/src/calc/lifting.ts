import { builtInLimits, judge, liftingCalculation } from '@castbook/engine';
import * as z from 'zod/mini';
import { group, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';
import { prestressFields, stressedSectionFields } from './transfer';

export const liftingCalc = defineCalcKind({
  name: 'lifting',
  summary: 'Judges the stability of a piece on its loops, for its measured sweep and camber',
  schema: z.strictObject({
    spec: specField,
    length: measure('Length', 'ft'),
    overhang: measure('From each end to its loop', 'ft', { sign: 'zero-or-more' }),
    harp: measure('From an end to its harp point', 'ft'),
    ...prestressFields,
    sweep: z.optional(measure('Measured sweep', 'in', { sign: 'any' })),
    camber: z.optional(measure('Measured camber', 'in', { sign: 'any' })),
    liftOffset: z.optional(
      measure('Offset of the loops from the centerline', 'in', { sign: 'any' }),
    ),
    section: group('Section', {
      ...stressedSectionFields,
      weakInertia: measure('Weak-axis moment of inertia', 'in4'),
      topWidth: measure('Top flange width', 'in'),
      weight: measure('Self-weight', 'plf'),
    }),
    concrete: group('Concrete', {
      strength: measure('Tested strength', 'psi'),
      unitWeight: z.optional(measure('Unit weight', 'pcf')),
      modulus: z.optional(measure('Measured modulus', 'ksi')),
    }),
  }),
  run: ({ spec, ...input }) => judge(liftingCalculation, valuesOf(input), builtInLimits(spec)),
});
