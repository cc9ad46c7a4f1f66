import {
  builtInLimits,
  CYLINDER_CAPS,
  CYLINDER_CURES,
  isMetricUnit,
  judge,
  STRENGTH_PURPOSES,
  strengthTest,
} from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, count, decimal, group, instant, list, measure, text, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const specimen = group('Specimen', {
  label: z.optional(text('Label')),
  diameter: z.optional(measure('Diameter', 'in')),
  length: z.optional(measure('Length', 'in')),
  load: z.optional(measure('Load', 'lb', { sign: 'zero-or-more' })),
  strength: z.optional(measure('Strength', 'psi', { sign: 'zero-or-more' })),
  brokenAt: z.optional(instant('Broken at')),
  cooledFor: z.optional(measure('Cooled for', 'min', { sign: 'zero-or-more' })),
  cure: z.optional(choice('Cure', CYLINDER_CURES)),
  cap: z.optional(choice('Cap', CYLINDER_CAPS)),
  fracture: z.optional(count('Fracture type', { min: 1, max: 6 })),
});

export const cylindersCalc = defineCalcKind({
  name: 'cylinders',
  summary: 'Judges a set of cylinders or cores against the required strength',
  schema: z.strictObject({
    spec: specField,
    purpose: choice('Purpose', STRENGTH_PURPOSES),
    required: measure('Required strength', 'psi'),
    specimens: list('Specimens', specimen),
    smallCylinderFactor: z.optional(decimal('4 × 8 to 6 × 12 correlation', { min: 0.5, max: 1.5 })),
    castAt: z.optional(instant('Cast at')),
    testAge: z.optional(measure('Planned age', 'd')),
    designAge: z.optional(measure('Design age', 'd')),
    earlierLowTests: z.optional(count('Low tests before this one')),
    cylindersLeft: z.optional(count('Cylinders left')),
  }),
  run({ spec, ...input }) {
    const requiredInMpa = isMetricUnit(input.required.unit);
    return judge(strengthTest, { ...valuesOf(input), requiredInMpa }, builtInLimits(spec));
  },
});
