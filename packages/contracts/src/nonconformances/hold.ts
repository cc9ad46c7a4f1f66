import * as z from 'zod/mini';
import { id, reference, text } from '../fields';

export const holdSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  reason: text('Reason', { long: true }),
});

export const holdLiftedSchema = z.extend(holdSchema, { holdId: id() });
