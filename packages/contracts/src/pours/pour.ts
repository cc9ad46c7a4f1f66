import * as z from 'zod';
import { choice, count, day, flag, id, reference, text } from '../fields';
import { pageQuerySchema } from '../lists';
import { PIECE_STATUS_NAMES, POUR_STAGE_NAMES, type PieceStatus, type PourStage } from './stages';

export const pourSchema = z.strictObject({
  name: text('Pour number', { max: 40 }),
  bedId: reference('Bed', 'bed'),
  mixId: reference('Mix', 'mix'),
  plannedFor: day('Planned for'),
  ambientCure: flag('Cured without added heat').optional(),
  newLayout: flag('First pour of a new bed layout', {
    help: 'Every piece of a new layout has its camber measured.',
  }).optional(),
  note: text('Note', { long: true }).optional(),
  cancelled: flag('Cancelled').optional(),
});

export const linePlaceSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  position: count('Place on the bed', { min: 1, max: 500, help: 'Counted from the live end.' }),
});

export const pourQuerySchema = pageQuerySchema.extend({
  stage: choice('Stage', POUR_STAGE_NAMES).optional(),
  bedId: id().optional(),
  projectId: id().optional(),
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

export const pieceQuerySchema = pageQuerySchema.extend({
  status: choice('Status', PIECE_STATUS_NAMES).optional(),
  projectId: id().optional(),
  markId: id().optional(),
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
  status: PieceStatus;
}
