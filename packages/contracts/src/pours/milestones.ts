import * as z from 'zod/mini';
import { choice, flag, id, instant, list, reference, text } from '../fields';
import { GATE_NAMES } from './stages';

const milestone = {
  alreadyDone: z.optional(
    flag('The work is already done', {
      help: 'It is recorded even if its gate was closed, and a nonconformance then opens.',
    }),
  ),
  note: z.optional(text('Note', { long: true })),
};

export const placingSchema = z.strictObject({ ...milestone });

export const releaseSchema = z.strictObject({ ...milestone });

export const shipmentSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  ticket: z.optional(text('Shipping ticket')),
  deliveryId: z
    .optional(id())
    .check(z.describe('The truckload that it left on, if it was one of a load.')),
  ...milestone,
});

export const gateOverrideSchema = z.strictObject({
  gate: choice('Gate', GATE_NAMES),
  pieceId: z.optional(reference('Piece', 'piece')),
  /** The conditions that the engineer saw unmet. One that fails later is not covered. */
  conditionKeys: z
    .array(text('Condition'))
    .check(z.minLength(1, 'There is nothing to override.'), z.maxLength(500)),
  reason: text('Reason', { long: true }),
});

export const GATE_OUTCOME_NAMES = {
  met: 'Every condition was met',
  overridden: 'Overridden by an engineer',
  unmet: 'Done while conditions were not met',
} as const;

export const gateResultSchema = z.strictObject({
  gate: choice('Gate', GATE_NAMES),
  pieceId: z.optional(reference('Piece', 'piece')),
  projectId: z.optional(z.string()),
  at: instant('Judged as of'),
  outcome: choice('Outcome', GATE_OUTCOME_NAMES),
  /** The keys of `unmet` and `overridden` together. */
  waivedKeys: z.array(z.string()),
  unmet: list('Not met', text('Condition')),
  overridden: list('Overridden', text('Condition')),
});
