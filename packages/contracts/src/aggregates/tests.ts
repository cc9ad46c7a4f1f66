import { type Sieve, SIEVE_NAMES } from '@castbook/engine';
import * as z from 'zod/mini';
import { group, type Measure, measure, reference, text } from '../fields';
import { takenBackField } from '../lab';

type MassField = z.ZodMiniOptional<z.ZodMiniType<Measure<'g'>, string>>;

const retainedFields = Object.fromEntries(
  Object.entries({ ...SIEVE_NAMES, pan: 'Pan' }).map(([sieve, name]) => [
    sieve,
    z.optional(measure(name, 'g', { sign: 'zero-or-more' })),
  ]),
) as Record<Sieve | 'pan', MassField>;

export const sampleMassFields = {
  dryMass: measure('Dry sample', 'g'),
  washedMass: z.optional(
    measure('Dry after washing', 'g', { help: 'Only if you washed it over the No. 200 sieve.' }),
  ),
};

const noteField = z.optional(text('Note', { long: true }));

export const sieveAnalysisSchema = z.strictObject({
  stockpileId: reference('Stockpile', 'stockpile'),
  ...sampleMassFields,
  retained: group('Mass on each sieve', retainedFields),
  note: noteField,
  retired: takenBackField,
});

export const moistureTestSchema = z.strictObject({
  stockpileId: reference('Stockpile', 'stockpile'),
  wetMass: measure('Wet sample', 'g'),
  dryMass: measure('Dry sample', 'g'),
  note: noteField,
  retired: takenBackField,
});
