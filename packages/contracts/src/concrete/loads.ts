import * as z from 'zod';
import { choice, count, flag, group, list, measure, reference, text } from '../fields';

const OR_ZERO = { sign: 'zero-or-more' } as const;

/** Ties a pour's batches, fresh tests and cylinders to one mixer load. */
export const loadNumberField = count('Load number', { min: 1, max: 500 }).default(1);

const aggregate = group('Aggregate', {
  name: text('Aggregate', { max: 60 }).optional(),
  weight: measure('Weight as batched', 'lbm', { plausible: [50, 30_000] }),
  freeMoisture: measure('Free moisture', '%', { sign: 'any', plausible: [-5, 12] }),
});

export const batchSchema = z.strictObject({
  loadNumber: loadNumberField,
  ticket: text('Batch ticket', { max: 60 }).optional(),
  volume: measure('Volume', 'yd3', { plausible: [0.25, 15] }).optional(),
  cementitious: measure('Cementitious materials', 'lbm', { plausible: [100, 15_000] }).optional(),
  addedWater: measure('Water added', 'gal', {
    ...OR_ZERO,
    plausible: [3, 600],
    help: 'With ice and the water in admixtures.',
  }).optional(),
  designWater: measure('Design water', 'gal', {
    plausible: [3, 700],
    help: "For this batch. Left empty, it is the volume times the mix's water.",
  }).optional(),
  aggregates: list('Aggregates', aggregate, { max: 10 }).optional(),
  lotIds: list('Material lots', reference('Lot', 'material-lot'), { max: 20 }).optional(),
  turnedAway: flag('Turned away, and not placed').optional(),
});

export const LOAD_OUTCOME_NAMES = {
  placed: 'Placed',
  adjusted: 'Adjusted, to be tested again',
  'turned-away': 'Turned away',
} as const;

export const freshTestSchema = z.strictObject({
  loadNumber: loadNumberField,
  slump: measure('Slump', 'in', { ...OR_ZERO, plausible: [0, 11.5] }).optional(),
  slumpFlow: measure('Slump flow', 'in', { plausible: [14, 36] }).optional(),
  air: measure('Air content', '%', { ...OR_ZERO, plausible: [0.3, 15] }).optional(),
  unitWeight: measure('Unit weight', 'pcf', { plausible: [90, 170] }).optional(),
  temperature: measure('Concrete temperature', 'F', { plausible: [35, 110] }).optional(),
  outcome: choice('The load was', LOAD_OUTCOME_NAMES).default('placed'),
});
