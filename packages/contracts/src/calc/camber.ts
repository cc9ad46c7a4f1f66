import { camberPredictionCalculation, judge } from '@castbook/engine';
import * as z from 'zod/mini';
import { count, decimal, group, list, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const eccentricity = (title: string) =>
  measure(title, 'in', { sign: 'any', help: 'Below the centroid is positive.' });

const schema = z.strictObject({
  spec: specField,
  length: measure('Length', 'ft'),
  span: z.optional(measure('Span between bearings', 'ft')),
  section: group('Section', {
    inertia: measure('Moment of inertia', 'in4'),
    weight: measure('Self-weight', 'plf'),
    area: z.optional(measure('Area', 'in2')),
  }),
  concrete: group('Concrete at release', {
    strength: z.optional(measure('Strength', 'psi')),
    unitWeight: z.optional(measure('Unit weight', 'pcf')),
    modulus: z.optional(measure('Measured modulus', 'ksi')),
  }),
  prestress: group('Prestress', {
    force: z.optional(measure('Force after transfer', 'kip', { help: 'Or give the strands.' })),
    strands: z.optional(count('Strands', { min: 1, max: 1000 })),
    strandArea: z.optional(measure('Area of one strand', 'in2')),
    stress: z.optional(measure('Stress before transfer', 'ksi')),
    loss: z.optional(measure('Loss at transfer', '%', { sign: 'zero-or-more' })),
    modulus: z.optional(measure('Strand modulus', 'ksi')),
  }),
  eccentricity: group('Eccentricity', {
    end: z.optional(eccentricity('At the ends')),
    middle: eccentricity('At midspan'),
  }),
  harp: z.optional(measure('From an end to its harp point', 'ft', { sign: 'zero-or-more' })),
  debonded: z.optional(
    list(
      'Debonded strands',
      group('Group', {
        strands: count('Strands', { min: 1, max: 1000 }),
        length: measure('Length from each end', 'ft'),
        eccentricity: z.optional(eccentricity('Eccentricity')),
      }),
    ),
  ),
  pointLoads: z.optional(
    list(
      'Point loads',
      group('Point load', {
        load: measure('Load', 'kip', { sign: 'zero-or-more' }),
        at: decimal('Position', { max: 1, help: 'A fraction of the span.' }),
      }),
    ),
  ),
  storage: z.optional(
    group('In storage', {
      age: measure('Age since release', 'd', { sign: 'zero-or-more' }),
      overhang: z.optional(measure('From each end to the dunnage', 'ft', { sign: 'zero-or-more' })),
      ultimateCreep: z.optional(decimal('Ultimate creep coefficient', { max: 10 })),
      longTermLoss: z.optional(measure('Long-term loss', '%', { sign: 'zero-or-more' })),
    }),
  ),
});

export const camberCalc = defineCalcKind({
  name: 'camber',
  summary: 'Predicts camber at release, in storage and at erection',
  schema,
  run: (input) => judge(camberPredictionCalculation, valuesOf(input)),
});
