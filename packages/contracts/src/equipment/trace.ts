import * as z from 'zod';
import { day, id, text } from '../fields';
import { pageQuerySchema, type Page } from '../lists';
import type { PieceListing } from '../pours';

/** What to trace: one definition, or every pack of a heat. */
const traced = {
  definitionId: id().optional(),
  heat: text('Heat', { max: 60 }).optional(),
  from: day('Poured from').optional(),
  to: day('Poured to').optional(),
};

export const traceQuerySchema = pageQuerySchema.omit({ search: true }).extend(traced);

export type TraceQuery = z.output<typeof traceQuerySchema>;

export const traceHoldSchema = z.strictObject({
  id: id().describe('Made by the client. Sending the same request again holds nothing twice.'),
  ...traced,
  reason: text('Reason', { long: true }),
});

export type TraceHold = z.output<typeof traceHoldSchema>;

export interface Trace extends Page<PieceListing> {
  /** The jack, lot or packs that were traced. */
  sources: { id: string; name: string }[];
  pieceCount: number;
  shippedCount: number;
}
