import * as z from 'zod';
import { id, reference, text } from '../fields';

export const holdSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  reason: text('Reason', { long: true }),
});

export const holdLiftedSchema = holdSchema.extend({ holdId: id() });
