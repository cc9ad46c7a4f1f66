import type { Instant, Phrase, Verdict } from '@castbook/engine';
import type { Outcome } from '../certificate';
import type { PieceListing } from '../pours';

/** The steps from a piece back to its materials. */
export const TRAIL_STEP_NAMES = {
  mixes: 'Mix',
  tickets: 'Batch tickets',
  stockpiles: 'Aggregates',
  lots: 'Material lots',
  strand: 'Strand',
  steel: 'Steel',
  welders: 'Welders',
} as const;

export type TrailStep = keyof typeof TRAIL_STEP_NAMES;

export interface TrailItem {
  step: TrailStep;
  name: string;
  detail: Phrase;
  verdict?: Verdict;
  href: string;
  /** Null where one could have been attached, and none was. */
  certificate?: { definitionId: string; hash: string } | null;
}

export interface PieceTrail {
  piece: PieceListing;
  /** Left out until the piece is cast. */
  cast?: { placedAt: Instant; bed: string; outcome: Outcome; isUnderWay: boolean };
  items: TrailItem[];
}
