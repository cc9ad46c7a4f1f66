import * as z from 'zod/mini';
import { id, instant, text } from './fields';

/** What every write carries around its `data`. */
export const envelopeSchema = z.strictObject({
  id: id().check(
    z.describe('Made by the client. Sending the same entry again gives the first answer.'),
  ),
  measuredAt: z.optional(instant('Time', { help: 'When the work was done. Now, if left out.' })),
  device: z.optional(text('Device')),
  corrects: z.optional(
    z.strictObject({
      recordId: id(),
      reason: text('Reason', { long: true }),
      withdrawn: z
        .optional(z.boolean())
        .check(z.describe('Takes the record back, with no new value.')),
    }),
  ),
  confirmed: z.optional(z.boolean()).check(z.describe('The user was asked about unlikely values.')),
});

/** A write as it is sent, and as a tablet queues it. */
export const entrySchema = z.extend(envelopeSchema, {
  kind: z.string(),
  /** The pour in whose file it goes. A new pour's id is the id of its first entry. */
  pourId: z.optional(id()),
  data: z.record(z.string(), z.unknown()),
  enteredAt: z.optional(instant('Entered', { help: 'When it was saved on the tablet.' })),
  clockCorrectionSeconds: z
    .optional(z.int())
    .check(z.describe("What the tablet added to its own clock's time to get `measuredAt`.")),
});

export type Entry = z.output<typeof entrySchema> & {
  /** It waited on a tablet, so its author can no longer be asked about an unlikely value. */
  isQueued?: boolean;
};
