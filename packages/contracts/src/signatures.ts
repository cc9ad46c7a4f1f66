import * as z from 'zod/mini';
import { choice, id, reference, text } from './fields';
import { secret } from './people';
import { PIECE_STEP_NAMES, POUR_STEP_NAMES } from './pours';
import type { Role } from './roles';

/** The parts of a piece's making that can be signed or witnessed by themselves. */
export const WORK_STEP_NAMES = {
  stressing: POUR_STEP_NAMES.stressing,
  'pre-pour': POUR_STEP_NAMES['pre-pour'],
  concrete: POUR_STEP_NAMES.concrete,
  curing: POUR_STEP_NAMES.curing,
  cylinders: POUR_STEP_NAMES.cylinders,
  release: POUR_STEP_NAMES.release,
  camber: PIECE_STEP_NAMES.camber,
  inspection: PIECE_STEP_NAMES.inspection,
  shipping: PIECE_STEP_NAMES.shipping,
  erection: PIECE_STEP_NAMES.erection,
} as const;

export type WorkStep = keyof typeof WORK_STEP_NAMES;

export const MEANING_NAMES = {
  authored: 'Authored',
  reviewed: 'Reviewed',
  approved: 'Approved',
  witnessed: 'Witnessed',
} as const;

export type Meaning = keyof typeof MEANING_NAMES;

/** An inspector approves with the stamp. */
export const MEANINGS_OF_ROLE: Record<Role, Meaning[]> = {
  technician: ['authored', 'witnessed'],
  engineer: ['reviewed', 'approved', 'authored', 'witnessed'],
  administrator: ['reviewed', 'authored', 'witnessed'],
  inspector: ['reviewed', 'witnessed'],
};

export const stampSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  note: z.optional(text('Note', { long: true })),
  hash: z.string().check(z.regex(/^[0-9a-f]{64}$/, 'This is not a SHA-256 hash.')),
  /** The kinds of record that the hash covers, so that any verifier can pick the same ones. */
  kinds: z.array(z.string()),
});

export const signatureSchema = z.extend(stampSchema, {
  step: z.optional(choice('Step', WORK_STEP_NAMES)),
  meaning: choice('Meaning', MEANING_NAMES),
});

/** The password lies beside `data`, and so never reaches the ledger. */
const signing = { id: id(), password: z.optional(secret('Password')) };

export const signatureRequestSchema = z.strictObject({
  ...signing,
  data: z.omit(signatureSchema, { kinds: true }),
});

export const stampRequestSchema = z.strictObject({
  ...signing,
  data: z.omit(stampSchema, { kinds: true }),
});

export const signingQuerySchema = z.object({ pieceId: id(), step: signatureSchema.shape.step });

export type StampData = z.output<typeof stampSchema>;
export type SignatureRequest = z.output<typeof signatureRequestSchema>;
export type StampRequest = z.output<typeof stampRequestSchema>;
export type SigningQuery = z.output<typeof signingQuerySchema>;
