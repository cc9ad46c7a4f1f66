import * as z from 'zod/mini';
import {
  choice,
  count,
  decimal,
  flag,
  group,
  list,
  measure,
  reference,
  text,
  withDefault,
} from '../fields';
import { cementitiousKindField } from './proportions';

const OR_ZERO = { sign: 'zero-or-more' } as const;

/** Ties a pour's batches, fresh tests and cylinders to one mixer load. */
export const loadNumberField = withDefault(count('Load number', { min: 1, max: 500 }), 1);

/** Left out, the load is of the pour's only mix, or of its back-up mix. */
const faceMixField = z.optional(flag('This load is the face mix'));

const cementitiousMaterial = group('Cementitious material', {
  kind: cementitiousKindField,
  name: z.optional(text('Name', { max: 60 })),
  weight: measure('Weight as batched', 'lbm', { ...OR_ZERO, plausible: [0, 15_000] }),
});

const admixture = group('Admixture', {
  name: text('Name', { max: 60 }),
  dose: measure('Dose as batched', 'floz', OR_ZERO),
});

const aggregate = group('Aggregate', {
  stockpileId: z.optional(reference('Stockpile', 'stockpile')),
  name: z.optional(text('Aggregate', { max: 60 })),
  weight: measure('Weight as batched', 'lbm', { ...OR_ZERO, plausible: [50, 30_000] }),
  freeMoisture: z.optional(measure('Free moisture', '%', { sign: 'any', plausible: [-5, 12] })),
});

export const batchSchema = z.strictObject({
  loadNumber: loadNumberField,
  faceMix: faceMixField,
  ticket: z.optional(text('Batch ticket', { max: 60 })),
  volume: z.optional(measure('Volume', 'yd3', { plausible: [0.25, 15] })),
  cementitious: z.optional(measure('Cementitious materials', 'lbm', { plausible: [100, 15_000] })),
  cementitiousMaterials: z.optional(
    list('Each cementitious material', cementitiousMaterial, { max: 6 }),
  ),
  addedWater: z.optional(
    measure('Water added', 'gal', {
      ...OR_ZERO,
      plausible: [3, 600],
      help: 'With ice and the water in admixtures.',
    }),
  ),
  designWater: z.optional(
    measure('Design water', 'gal', {
      plausible: [3, 700],
      help: "For this batch. Left empty, it is the volume times the mix's water.",
    }),
  ),
  aggregates: z.optional(list('Aggregates', aggregate, { max: 10 })),
  admixtures: z.optional(list('Admixtures', admixture, { max: 10 })),
  lotIds: z.optional(list('Material lots', reference('Lot', 'material-lot'), { max: 20 })),
  turnedAway: z.optional(flag('Turned away, and not placed')),
});

export const LOAD_OUTCOME_NAMES = {
  placed: 'Placed',
  adjusted: 'Adjusted, to be tested again',
  'turned-away': 'Turned away',
} as const;

/** What self-consolidating concrete is tested for, beside its slump flow. */
export const selfConsolidatingFields = {
  t50Seconds: z.optional(decimal('T50 (seconds)', { min: 0.1, max: 120 })),
  stabilityIndex: z.optional(
    decimal('Visual stability index', { max: 3, help: 'From 0, stable, to 3.' }),
  ),
  jRingFlow: z.optional(
    measure('J-ring flow', 'in', { plausible: [12, 36], help: 'The spread through the ring.' }),
  ),
  penetrationMm: z.optional(decimal('Penetration (mm)', { max: 100 })),
};

export const freshTestSchema = z.strictObject({
  loadNumber: loadNumberField,
  faceMix: faceMixField,
  slump: z.optional(measure('Slump', 'in', { ...OR_ZERO, plausible: [0, 11.5] })),
  slumpFlow: z.optional(measure('Slump flow', 'in', { plausible: [14, 36] })),
  ...selfConsolidatingFields,
  air: z.optional(measure('Air content', '%', { ...OR_ZERO, plausible: [0.3, 15] })),
  unitWeight: z.optional(measure('Unit weight', 'pcf', { plausible: [90, 170] })),
  temperature: z.optional(measure('Concrete temperature', 'F', { plausible: [35, 110] })),
  airMeterId: z.optional(reference('Air meter', 'instrument', { ofType: 'air-meter' })),
  thermometerId: z.optional(reference('Thermometer', 'instrument', { ofType: 'thermometer' })),
  outcome: withDefault(choice('The load was', LOAD_OUTCOME_NAMES), 'placed'),
});
