import * as z from 'zod';
import { id, instant, text } from './fields';

/** What every write carries around its `data`. */
export const envelopeSchema = z.strictObject({
  id: id().describe('Made by the client. Sending the same entry again gives the first answer.'),
  measuredAt: instant('Time', { help: 'When the work was done. Now, if left out.' }).optional(),
  device: text('Device').optional(),
  corrects: z
    .strictObject({
      recordId: id(),
      reason: text('Reason', { long: true }),
      withdrawn: z.boolean().optional().describe('Takes the record back, with no new value.'),
    })
    .optional(),
  confirmed: z.boolean().optional().describe('The user was asked about unlikely values.'),
});

/** A write as it is sent, and as a tablet queues it. */
export const entrySchema = envelopeSchema.extend({
  kind: z.string(),
  /** The pour in whose file it goes. A new pour's id is the id of its first entry. */
  pourId: id().optional(),
  data: z.record(z.string(), z.unknown()),
  clockCorrectionSeconds: z
    .int()
    .optional()
    .describe("What the tablet added to its own clock's time to get `measuredAt`."),
});

export type Entry = z.output<typeof entrySchema> & {
  /** It waited on a tablet, so its author can no longer be asked about an unlikely value. */
  isQueued?: boolean;
};
