import { camberPredictionCalculation, judge } from '@castbook/engine';
import * as z from 'zod';
import { count, decimal, group, list, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const eccentricity = (title: string) =>
  measure(title, 'in', { sign: 'any', help: 'Below the centroid is positive.' });

const schema = z.strictObject({
  spec: specField,
  length: measure('Length', 'ft'),
  span: measure('Span between bearings', 'ft').optional(),
  section: group('Section', {
    inertia: measure('Moment of inertia', 'in4'),
    weight: measure('Self-weight', 'plf'),
    area: measure('Area', 'in2').optional(),
  }),
  concrete: group('Concrete at release', {
    strength: measure('Strength', 'psi').optional(),
    unitWeight: measure('Unit weight', 'pcf').optional(),
    modulus: measure('Measured modulus', 'ksi').optional(),
  }),
  prestress: group('Prestress', {
    force: measure('Force after transfer', 'kip', { help: 'Or give the strands.' }).optional(),
    strands: count('Strands', { min: 1, max: 1000 }).optional(),
    strandArea: measure('Area of one strand', 'in2').optional(),
    stress: measure('Stress before transfer', 'ksi').optional(),
    loss: measure('Loss at transfer', '%', { sign: 'zero-or-more' }).optional(),
    modulus: measure('Strand modulus', 'ksi').optional(),
  }),
  eccentricity: group('Eccentricity', {
    end: eccentricity('At the ends').optional(),
    middle: eccentricity('At midspan'),
  }),
  harp: measure('From an end to its harp point', 'ft', { sign: 'zero-or-more' }).optional(),
  debonded: list(
    'Debonded strands',
    group('Group', {
      strands: count('Strands', { min: 1, max: 1000 }),
      length: measure('Length from each end', 'ft'),
      eccentricity: eccentricity('Eccentricity').optional(),
    }),
  ).optional(),
  pointLoads: list(
    'Point loads',
    group('Point load', {
      load: measure('Load', 'kip', { sign: 'zero-or-more' }),
      at: decimal('Position', { max: 1, help: 'A fraction of the span.' }),
    }),
  ).optional(),
  storage: group('In storage', {
    age: measure('Age since release', 'd', { sign: 'zero-or-more' }),
    overhang: measure('From each end to the dunnage', 'ft', { sign: 'zero-or-more' }).optional(),
    ultimateCreep: decimal('Ultimate creep coefficient', { max: 10 }).optional(),
    longTermLoss: measure('Long-term loss', '%', { sign: 'zero-or-more' }).optional(),
  }).optional(),
});

export const camberCalc = defineCalcKind({
  name: 'camber',
  summary: 'Predicts camber at release, in storage and at erection',
  schema,
  run: (input) => judge(camberPredictionCalculation, valuesOf(input)),
});
