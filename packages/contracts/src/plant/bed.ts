import * as z from 'zod/mini';
import { choice, flag, measure, text } from '../fields';
import { retiredField } from './retired';

const seating = { sign: 'zero-or-more', plausible: [0, 2] as [number, number] } as const;

export const bedSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  type: choice('Type', {
    abutment: 'Fixed abutments',
    'self-stressing': 'Self-stressing form',
    table: 'Table or form, with no chucks',
  }),
  length: measure('Length', 'ft', {
    plausible: [6, 1000],
    help: 'Between the chucks, if it has them.',
  }),
  deadEndSeating: z.optional(measure('Dead-end seating', 'in', seating)),
  liveEndSeating: z.optional(measure('Live-end seating', 'in', seating)),
  shortening: z.optional(measure('Bed shortening under full load', 'in', seating)),
  tapeAfterSeating: z.optional(flag('The tape is read after seating')),
  retired: retiredField,
});
