import type { Instant } from '@castbook/engine';
import * as z from 'zod/mini';
import { text } from '../fields';
import type { RoutineToday } from '../routine';
import type { Step } from './stages';

export interface BedOnBoard {
  id: string;
  name: string;
  /** The pour on the bed first, then those that wait for it. */
  pours: { id: string; name: string; plannedFor: string }[];
}

export interface DueListing {
  key: string;
  title: string;
  step: Step;
  pourId: string;
  pour: string;
  pieceId: string | null;
  /** The piece's name. */
  piece?: string;
  nonconformanceId?: string;
  dueAt: Instant;
  closesAt: Instant | null;
}

export interface Board {
  beds: BedOnBoard[];
  /** What is overdue or falls due within a day, the earliest first. */
  due: DueListing[];
  hasMoreDue: boolean;
  openNonconformances: number;
  /** The lab's tests, checks and tasks. Only for the staff of a plant that has any. */
  routine?: RoutineToday;
}

export const FOUND_TYPE_NAMES = {
  piece: 'Piece',
  pour: 'Pour',
  project: 'Project',
  heat: 'Heat',
} as const;

export const searchQuerySchema = z.object({ text: text('Search') });

export interface Found {
  type: keyof typeof FOUND_TYPE_NAMES;
  /** A heat has no id but its name. */
  id: string;
  name: string;
  about: string;
}
