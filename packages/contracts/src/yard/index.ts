import type { Phrase } from '@castbook/engine';
import * as z from 'zod/mini';
import { id, reference, text } from '../fields';
import { pageQuerySchema } from '../lists';
import type { PieceListing } from '../pours';

export const yardLocationSchema = z.strictObject({
  location: text('Yard location', { max: 40, help: 'Such as Row 4 or Rack B.' }),
});

export const yardMoveSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  ...yardLocationSchema.shape,
});

export const yardQuerySchema = z.extend(pageQuerySchema, { projectId: z.optional(id()) });

export type YardQuery = z.output<typeof yardQuerySchema>;

/** Something that keeps a piece off a truck. */
export interface ShippingNeed {
  title: string;
  detail?: Phrase;
}

export interface YardPiece extends PieceListing {
  isReady: boolean;
  needs: ShippingNeed[];
}
