import * as z from 'zod/mini';
import { group, measure, reference, text } from '../fields';
import { takenBackField } from '../lab';
import { retiredField } from '../plant';

export const stockpileSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  absorption: z.optional(measure('Absorption', '%', { sign: 'zero-or-more', plausible: [0, 8] })),
  retired: retiredField,
});

export const sieveAnalysisSchema = z.strictObject({
  stockpileId: reference('Stockpile', 'stockpile'),
  dryMass: measure('Dry sample', 'g'),
  retained: group('Mass on each sieve', {}),
  retired: takenBackField,
});

export const moistureTestSchema = z.strictObject({
  stockpileId: reference('Stockpile', 'stockpile'),
  wetMass: measure('Wet sample', 'g'),
  dryMass: measure('Dry sample', 'g'),
  retired: takenBackField,
});
