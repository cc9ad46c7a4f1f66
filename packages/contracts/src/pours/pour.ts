import * as z from 'zod/mini';
import { choice, count, day, flag, id, list, reference, text } from '../fields';
import { pageQuerySchema } from '../lists';
import { PIECE_STATUS_NAMES, type PieceStatus, POUR_STAGE_NAMES, type PourStage } from './stages';

export const pourSchema = z.strictObject({
  name: text('Pour number', { max: 40 }),
  bedId: reference('Bed', 'bed'),
  otherBedIds: z.optional(
    list('Other tables', reference('Table', 'bed'), {
      max: 40,
      help: "For a day's pieces that are cast on several tables from the same concrete.",
    }),
  ),
  mixId: reference('Mix', 'mix'),
  faceMixId: z.optional(reference('Face mix', 'mix')),
  plannedFor: day('Planned for'),
  ambientCure: z.optional(flag('Cured without added heat')),
  newLayout: z.optional(
    flag('First pour of a new bed layout', {
      help: 'Every piece of a new layout has its camber measured.',
    }),
  ),
  note: z.optional(text('Note', { long: true })),
  cancelled: z.optional(flag('Canceled')),
});

export const linePlaceSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  position: count('Place on the bed', { min: 1, max: 500, help: 'Counted from the live end.' }),
  bedId: z.optional(reference('Table', 'bed', { help: "The pour's first, if left empty." })),
});

export const pourQuerySchema = z.extend(pageQuerySchema, {
  stage: z.optional(choice('Stage', POUR_STAGE_NAMES)),
  bedId: z.optional(id()),
  projectId: z.optional(id()),
});

export type PourQuery = z.output<typeof pourQuerySchema>;

export interface PourListing {
  id: string;
  name: string;
  bed: string;
  mix: string;
  plannedFor: string;
  stage: PourStage;
  projects: string[];
  pieceCount: number;
  heldCount: number;
}

export const pieceQuerySchema = z.extend(pageQuerySchema, {
  status: z.optional(choice('Status', PIECE_STATUS_NAMES)),
  projectId: z.optional(id()),
  markId: z.optional(id()),
});

export type PieceQuery = z.output<typeof pieceQuerySchema>;

export interface PieceListing {
  id: string;
  name: string;
  projectId: string;
  project: string;
  markId: string;
  mark: string;
  pourId: string | null;
  pour: string | null;
  /** The pour that it was last taken off, while it is on no other. */
  formerPourId?: string;
  yardLocation?: string;
  status: PieceStatus;
}
