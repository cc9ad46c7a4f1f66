import * as z from 'zod';
import { day, reference, text } from '../fields';

export const pieceSchema = z.strictObject({
  markId: reference('Mark', 'mark'),
  name: text('Piece number', { max: 40 }),
  shipOn: day('Planned ship date').optional(),
  /** The rejected piece that this one is cast in place of. */
  replacesId: reference('Recast of', 'piece').optional(),
});
