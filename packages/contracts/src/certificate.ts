import type { Instant, Verdict } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, id, reference, text } from './fields';

/** What a piece's certificate may say, the worst first. */
export const OUTCOME_NAMES = {
  'not-certified': 'Not certified',
  'with-exceptions': 'Certified, with exceptions',
  clean: 'Complete',
} as const;

export type Outcome = keyof typeof OUTCOME_NAMES;

export const OUTCOME_VERDICTS: Record<Outcome, Verdict> = {
  'not-certified': 'fail',
  'with-exceptions': 'incomplete',
  clean: 'pass',
};

export const RULING_NAMES = {
  basis: 'What it was cast to',
  revision: 'The revision',
} as const;

export const rulingSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  applies: choice('The piece must meet only', RULING_NAMES),
  reason: text('Reason', { long: true }),
});

export interface RemarkInWords {
  title: string;
  detail: string;
  /** The failed records that `referrals` can send to an engineer. */
  recordIds?: string[];
  /** Set when it lies on a pour that the piece has left. */
  pourId?: string;
}

/** A piece's conclusion, with its figures in the reader's units. */
export interface ConclusionReply {
  pieceId: string;
  asOf: Instant;
  outcome: Outcome;
  headline: string;
  /** It has shipped, and has since been found wanting. */
  hasLapsed: boolean;
  obstacles: RemarkInWords[];
  exceptions: RemarkInWords[];
  notes: RemarkInWords[];
  figures: RemarkInWords[];
}

/** An entry for a definition, as it would be sent to its own route. */
export const revisionPreviewSchema = z.strictObject({
  kind: z.enum(['mark', 'project', 'mix', 'limit-override']),
  corrects: z.optional(z.looseObject({ recordId: id() })),
  data: z.record(z.string(), z.unknown()),
});

export type RevisionPreview = z.output<typeof revisionPreviewSchema>;

/** A cast piece that a revision would reach. */
export interface TouchedPiece {
  id: string;
  name: string;
  pourId: string;
  pour: string;
  /** What it meets now and would then not. Empty if it would meet the revision too. */
  shortfalls: RemarkInWords[];
}

/** A piece that has shipped, and is not certified. */
export interface LapsedPiece {
  id: string;
  name: string;
  project: string;
  reasons: string;
}
