import * as z from 'zod/mini';
import { count, day, id, reference, text } from '../fields';
import { retiredField } from '../plant';

export const pieceSchema = z.strictObject({
  markId: reference('Mark', 'mark'),
  name: text('Piece number', { max: 40 }),
  shipOn: z.optional(day('Planned ship date')),
  /** The rejected piece that this one is cast in place of. */
  replacesId: z.optional(reference('Recast of', 'piece')),
  guid: z.optional(text('GUID in the model', { max: 64 })),
  /** It takes effect only while the piece is on no pour. */
  retired: retiredField,
});

export const pieceSeriesSchema = z.strictObject({
  /** Made by the client, so that sending the series again adds nothing. */
  id: id(),
  markId: reference('Mark', 'mark'),
  count: count('How many', {
    min: 1,
    max: 500,
    help: 'They are numbered after the mark, as G1-1 and G1-2. A number can be changed.',
  }),
  shipOn: pieceSchema.shape.shipOn,
});

export type PieceSeries = z.output<typeof pieceSeriesSchema>;
