import { type Instant, VERDICT_NAMES } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, count, decimal, flag, group, id, instant, list, reference, text } from '../fields';
import { pageQuerySchema } from '../lists';

export const GRADING_DECISION_NAMES = {
  accept: 'The concrete that was made with it is acceptable',
  refer: 'Open a nonconformance on each pour, to decide there',
} as const;

export type GradingDecision = keyof typeof GRADING_DECISION_NAMES;

const stockpileId = reference('Stockpile', 'stockpile');
const nonconformanceId = reference('Nonconformance', 'material-nonconformance');
const decision = choice('Decision', GRADING_DECISION_NAMES);

const failureField = group('Failed sieve analysis', {
  analysisId: id(),
  /** Of the version that failed, which a correction does not take away. */
  recordId: id(),
  authorId: id(),
  sampledAt: instant('Sampled'),
});

export const materialNonconformanceSchema = z.strictObject({
  number: count('Number', { min: 1, max: 1e9 }),
  stockpileId,
  failures: list('Failed sieve analyses', failureField, { min: 1, max: 10_000 }),
});

export const materialDecisionSchema = z.strictObject({
  nonconformanceId,
  decision,
  reason: text('Reason', {
    long: true,
    help: "It is printed in each piece's packet, so name no project in it.",
  }),
  correctiveAction: z.optional(
    text('What was done about the material', {
      long: true,
      help: 'Such as reworking the stockpile, or sending the delivery back.',
    }),
  ),
});

/** A stockpile that went into a pour, with its last grading as it was known at the placing. */
export const aggregateUseSchema = z.strictObject({
  stockpileId,
  grading: z.optional(
    group('Last sieve analysis', {
      recordId: id(),
      sampledAt: instant('Sampled'),
      verdict: choice('Verdict', VERDICT_NAMES),
      finenessModulus: z.optional(decimal('Fineness modulus')),
    }),
  ),
});

export const materialNoticeSchema = z.strictObject({ nonconformanceId, stockpileId });

export const noticeAnswerSchema = z.strictObject({
  nonconformanceId,
  decision,
  by: text('Decided by'),
  reason: text('Reason', { long: true }),
  needsOwner: z.optional(flag("A project on this pour needs the owner's concurrence")),
});

export const materialNonconformanceQuerySchema = z.extend(
  z.omit(pageQuerySchema, { search: true }),
  { status: z.optional(z.enum(['open', 'closed'])), stockpileId: z.optional(id()) },
);

export type MaterialNonconformanceQuery = z.output<typeof materialNonconformanceQuerySchema>;

/** A nonconformance that a failing grading opened. It belongs to a stockpile, and names pours. */
export interface MaterialNonconformanceListing {
  id: string;
  name: string;
  stockpileId: string;
  stockpile: string;
  openedAt: Instant;
  pours: { id: string; name: string; plannedFor: string }[];
  decision?: {
    decision: GradingDecision;
    reason: string;
    correctiveAction?: string;
    by: string;
    at: Instant;
  };
}
