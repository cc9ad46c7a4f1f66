import type { Instant, Verdict } from '@castbook/engine';
import * as z from 'zod/mini';
import { entrySchema } from '../entry';
import { id } from '../fields';
import { pageQuerySchema } from '../lists';
import type { Doubt, ProblemDetails } from '../problem';
import { tabletKeyField } from './tablet-keys';

export const MAX_ENTRIES_IN_BATCH = 500;
export const MAX_IDS_IN_QUESTION = 5000;

export const syncSchema = z.strictObject({
  author: z
    .optional(z.strictObject({ id: id(), plantId: id(), key: z.optional(tabletKeyField) }))
    .check(z.describe('Whoever is signed in, if left out. Anyone else needs their tablet key.')),
  lastRecordedId: z
    .optional(id())
    .check(
      z.describe('The last entry that the server took. If it now lacks it, nothing is recorded.'),
    ),
  /** Each is parsed by itself, so that a malformed one spoils no other. */
  entries: z
    .array(z.looseObject({ id: z.string().check(z.maxLength(100)) }))
    .check(z.maxLength(MAX_ENTRIES_IN_BATCH)),
});

export const documentedSyncSchema = z.extend(syncSchema, {
  entries: z.array(entrySchema).check(z.maxLength(MAX_ENTRIES_IN_BATCH)),
});

export type Sync = z.output<typeof syncSchema>;

export interface Recorded {
  id: string;
  receivedAt: Instant;
  /** The worst of the entry's own and of those that followed from it. */
  verdict?: Verdict;
  /** What the server would have asked, and the tablet did not. */
  unaskedDoubts?: Doubt[];
}

export type SyncAnswer = Recorded | { id: string; error: ProblemDetails };

export interface SyncReply {
  serverTime: Instant;
  /** The server was restored from a backup. Ask what is missing, and send that first. */
  lacksEarlier?: boolean;
  /** One for each entry, in order. */
  answers: SyncAnswer[];
}

export const idsSchema = z.strictObject({
  ids: z.array(id()).check(z.maxLength(MAX_IDS_IN_QUESTION)),
});

export const cursorQuerySchema = z.object({
  cursor: z
    .optional(z.string().check(z.maxLength(200)))
    .check(z.describe('From the last answer. Without it, the whole file.')),
});

export const planningQuerySchema = z.pick(pageQuerySchema, { search: true });

/** What a tablet should hold. Each version changes whenever what it stands for does. */
export interface OpenWork {
  definitionsVersion: number;
  /** Of the list of pieces that are still to cast. */
  toCastVersion: string;
  pours: { id: string; version: string }[];
}
