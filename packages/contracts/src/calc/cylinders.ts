import {
  builtInLimits,
  CYLINDER_CAPS,
  CYLINDER_CURES,
  isMetricUnit,
  judge,
  STRENGTH_PURPOSES,
  strengthTest,
} from '@castbook/engine';
import * as z from 'zod';
import { choice, count, decimal, group, instant, list, measure, text, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const specimen = group('Specimen', {
  label: text('Label').optional(),
  diameter: measure('Diameter', 'in').optional(),
  length: measure('Length', 'in').optional(),
  load: measure('Load', 'lb', { sign: 'zero-or-more' }).optional(),
  strength: measure('Strength', 'psi', { sign: 'zero-or-more' }).optional(),
  brokenAt: instant('Broken at').optional(),
  cooledFor: measure('Cooled for', 'min', { sign: 'zero-or-more' }).optional(),
  cure: choice('Cure', CYLINDER_CURES).optional(),
  cap: choice('Cap', CYLINDER_CAPS).optional(),
  fracture: count('Fracture type', { min: 1, max: 6 }).optional(),
});

export const cylindersCalc = defineCalcKind({
  name: 'cylinders',
  summary: 'Judges a set of cylinders or cores against the required strength',
  schema: z.strictObject({
    spec: specField,
    purpose: choice('Purpose', STRENGTH_PURPOSES),
    required: measure('Required strength', 'psi'),
    specimens: list('Specimens', specimen),
    smallCylinderFactor: decimal('4 × 8 to 6 × 12 correlation', { min: 0.5, max: 1.5 }).optional(),
    castAt: instant('Cast at').optional(),
    testAge: measure('Planned age', 'd').optional(),
    designAge: measure('Design age', 'd').optional(),
    earlierLowTests: count('Low tests before this one').optional(),
    cylindersLeft: count('Cylinders left').optional(),
  }),
  run({ spec, ...input }) {
    const requiredInMpa = isMetricUnit(input.required.unit);
    return judge(strengthTest, { ...valuesOf(input), requiredInMpa }, builtInLimits(spec));
  },
});
