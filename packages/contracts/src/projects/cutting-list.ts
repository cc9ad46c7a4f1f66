import * as z from 'zod/mini';
import { count, group, id, list, measure, reference, text } from '../fields';
import { pieceSchema } from './piece';

export const cutSchema = group('Cut', {
  name: text('Mark', { max: 36 }),
  length: measure('Length', 'ft'),
  count: count('How many', { min: 1, max: 100 }),
});

/** Planks of one design, sawn to many lengths. Each length becomes a mark, with its pieces. */
export const cuttingListSchema = z.strictObject({
  /** Made by the client, so that sending the list again adds nothing. */
  id: id(),
  markId: reference('Cut from', 'mark'),
  cuts: list('Cuts', cutSchema, { min: 1, max: 100 }),
  shipOn: pieceSchema.shape.shipOn,
});

export type CuttingList = z.output<typeof cuttingListSchema>;
