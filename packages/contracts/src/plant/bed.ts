import * as z from 'zod';
import { choice, measure, text } from '../fields';
import { retiredField } from './retired';

const seating = { sign: 'zero-or-more', plausible: [0, 2] as [number, number] } as const;

export const bedSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  type: choice('Type', { abutment: 'Fixed abutments', 'self-stressing': 'Self-stressing form' }),
  length: measure('Length between chucks', 'ft', { plausible: [20, 1000] }),
  deadEndSeating: measure('Dead-end seating', 'in', seating).optional(),
  liveEndSeating: measure('Live-end seating', 'in', seating).optional(),
  shortening: measure('Bed shortening under full load', 'in', seating).optional(),
  retired: retiredField,
});
