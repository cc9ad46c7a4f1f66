import * as z from 'zod/mini';
import type { Outcome } from './certificate';
import { choice } from './fields';
import { type Page, pageQuerySchema } from './lists';
import { PIECE_STATUS_NAMES, type PieceStatus, type Step } from './pours';

/** What an audit brings to the top, the gravest first. */
export const FINDING_NAMES = {
  gap: 'Gaps',
  failure: 'Failures',
  override: 'Overrides',
  correction: 'Corrections',
  flagged: 'Expired calibrations',
  late: 'Late entries',
  unconfirmed: 'Unconfirmed limits',
} as const;

export type FindingTopic = keyof typeof FINDING_NAMES;

export const FINDING_TOPICS = Object.keys(FINDING_NAMES) as FindingTopic[];

/** How a required record stands, the worst first. */
export const REQUIREMENT_STANDING_NAMES = {
  failed: 'Failed',
  gap: 'Gap',
  overridden: 'Overridden',
  accepted: 'Accepted',
  pending: 'Not yet due',
  met: 'Met',
} as const;

export type RequirementStanding = keyof typeof REQUIREMENT_STANDING_NAMES;

export type FindingCounts = Partial<Record<FindingTopic, number>>;

export interface AuditSummary {
  findings: FindingCounts;
  /** The worst standing among each step's required records. Empty until concrete is placed. */
  steps: Partial<Record<Step, RequirementStanding>>;
}

export const auditQuerySchema = z.extend(pageQuerySchema, {
  finding: z.optional(choice('Finding', FINDING_NAMES)),
  status: z.optional(choice('Status', PIECE_STATUS_NAMES)),
});

export type AuditQuery = z.output<typeof auditQuerySchema>;

export interface AuditedPiece extends AuditSummary {
  id: string;
  name: string;
  status: PieceStatus;
  pourId: string | null;
  /** Null until concrete is placed. */
  outcome: Outcome | null;
}

export interface ProjectAudit extends Page<AuditedPiece> {
  /** How many of the project's pieces have each finding, whatever the filter. */
  piecesWith: FindingCounts;
}
