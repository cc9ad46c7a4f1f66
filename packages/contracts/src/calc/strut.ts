import { builtInLimits, judge, strutCalculation } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, count, decimal, group, list, measure, text, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const factoredForce = z.optional(measure('Factored force', 'kip', { sign: 'zero-or-more' }));

export const strutCalc = defineCalcKind({
  name: 'strut',
  summary: 'Judges a strut, its nodes and its tie for the tested strength',
  schema: z.strictObject({
    spec: specField,
    strength: measure('Tested strength', 'psi'),
    angle: measure('Angle between strut and tie', 'deg'),
    tieStrain: decimal('Strain in the tie', { max: 0.1 }),
    bearingLength: measure('Bearing length', 'in', { sign: 'zero-or-more' }),
    anchorDepth: measure('Depth of the anchorage', 'in', { sign: 'zero-or-more' }),
    width: measure('Width', 'in'),
    force: factoredForce,
    form: z.optional(
      choice('Form of the strain equation', {
        standard: 'Standard',
        'manual-example': "As the manual's example (less safe)",
      }),
    ),
    nodes: z.optional(
      list(
        'Nodes',
        group('Node', {
          name: z.optional(text('Name')),
          ties: count('Directions of the ties anchored in it', { max: 10 }),
          area: measure('Area of the face', 'in2'),
          force: factoredForce,
        }),
      ),
    ),
    tie: z.optional(
      group('Tie', {
        area: measure('Area of steel', 'in2'),
        yieldStrength: measure('Yield strength', 'ksi'),
        force: factoredForce,
      }),
    ),
  }),
  run: ({ spec, ...input }) => judge(strutCalculation, valuesOf(input), builtInLimits(spec)),
});
