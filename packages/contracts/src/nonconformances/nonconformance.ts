import * as z from 'zod/mini';
import { choice, count, id, list, reference, text } from '../fields';

export const SEVERITY_NAMES = { minor: 'Minor', major: 'Major', critical: 'Critical' } as const;

export type Severity = keyof typeof SEVERITY_NAMES;

export const DECISION_NAMES = {
  'use-as-is': 'Use as is',
  rework: 'Rework',
  repair: 'Repair',
  reject: 'Reject',
} as const;

export type Decision = keyof typeof DECISION_NAMES;

export const nonconformanceSchema = z.strictObject({
  /** Zero on a tablet, until the server has numbered it. */
  number: count('Number', { max: 1e9 }),
  title: text('What is wrong'),
  severity: choice('Severity', SEVERITY_NAMES),
  /** Failures with the same key are one nonconformance. */
  causeKey: z.string(),
  /** The kind of record that failed. */
  topic: z.string(),
});

export const evidenceSchema = z.strictObject({
  nonconformanceId: id(),
  recordId: id(),
  /** Left out when the failure touches every piece of the pour. */
  pieceIds: z.optional(list('Pieces held', reference('Piece', 'piece'))),
  fingerprint: z.string(),
  measurementIds: z.optional(z.array(id())),
});

export const byHandSchema = z.strictObject({
  title: text('What is wrong'),
  severity: choice('Severity', SEVERITY_NAMES),
  details: z.optional(text('Details', { long: true })),
  /** Of one project. Left out, it holds the whole pour. */
  pieceIds: z.optional(list('Pieces held', reference('Piece', 'piece'), { min: 1 })),
  /** For the whole of a shared pour: the project whose inspector may read these words. */
  projectId: z.optional(reference('Written for', 'project')),
});

/** Opens a nonconformance for a failure that has none, as when a limit was given afterwards. */
export const referralSchema = z.strictObject({
  recordId: id().check(z.describe('The record that is outside its limit.')),
  note: z.optional(text('Note', { long: true })),
});

export const slipConfirmationSchema = z.strictObject({
  correctionId: id().check(z.describe('The record that put the mistyped value right.')),
  pieceId: z.optional(reference('Piece', 'piece')),
});
