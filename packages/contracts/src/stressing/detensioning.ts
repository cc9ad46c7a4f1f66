import * as z from 'zod/mini';
import { choice, measure, question, text } from '../fields';

export const detensioningSchema = z.strictObject({
  method: choice('Method', { flame: 'Flame cut', saw: 'Saw cut', hydraulic: 'Let down by rams' }),
  outcome: choice('How it went', {
    'in-sequence': 'In the planned sequence',
    'out-of-sequence': 'Out of sequence',
    sudden: 'Strands broke or let go suddenly',
  }),
  restraintsFreed: z.optional(
    question('Forms and hold-downs were freed as planned', {
      help: 'Cutting before they are freed opens a nonconformance.',
    }),
  ),
  concreteTemperature: z.optional(measure('Concrete temperature', 'F', { plausible: [32, 190] })),
  slip: z.optional(
    measure('Greatest strand slip', 'in', { sign: 'zero-or-more', plausible: [0, 1] }),
  ),
  note: z.optional(text('Note', { long: true })),
});
