import { builtInLimits, judge, transferCalculation } from '@castbook/engine';
import * as z from 'zod/mini';
import { flag, group, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

export const stressedSectionFields = {
  area: measure('Area', 'in2'),
  inertia: measure('Moment of inertia', 'in4'),
  centroid: measure('Centroid above the soffit', 'in'),
  depth: measure('Depth', 'in'),
};

export const prestressFields = {
  force: measure('Force after transfer', 'kip', { sign: 'zero-or-more' }),
  eccentricity: measure('Eccentricity', 'in', {
    sign: 'any',
    help: 'Below the centroid is positive.',
  }),
};

export const transferCalc = defineCalcKind({
  name: 'transfer',
  summary: 'Judges the stresses at transfer for the tested strength',
  schema: z.strictObject({
    spec: specField,
    section: group('Section', stressedSectionFields),
    ...prestressFields,
    moment: measure('Self-weight moment', 'kip-in', { sign: 'any' }),
    strength: z.optional(measure('Tested strength', 'psi')),
    bondedReinforcement: z.optional(flag('Bonded reinforcement takes the tension')),
  }),
  run: ({ spec, ...input }) => judge(transferCalculation, valuesOf(input), builtInLimits(spec)),
});
