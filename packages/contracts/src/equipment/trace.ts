import * as z from 'zod/mini';
import { day, id, text } from '../fields';
import { pageQuerySchema, type Page } from '../lists';
import type { PieceListing } from '../pours';

/** What to trace: one definition, every pack and lot of a heat, or all of a welder's work. */
const traced = {
  definitionId: z.optional(id()),
  heat: z.optional(text('Heat', { max: 60 })),
  welder: z.optional(text('Welder', { max: 100 })),
  from: z.optional(day('Poured from')),
  to: z.optional(day('Poured to')),
};

export const traceQuerySchema = z.extend(z.omit(pageQuerySchema, { search: true }), traced);

export type TraceQuery = z.output<typeof traceQuerySchema>;

export const traceHoldSchema = z.strictObject({
  id: id().check(
    z.describe('Made by the client. Sending the same request again holds nothing twice.'),
  ),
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
