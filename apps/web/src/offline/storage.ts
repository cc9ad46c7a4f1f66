import type { Actor, Entry, ProblemDetails, Recorded } from '@castbook/contracts';
import type { Instant, Verdict } from '@castbook/engine';
import type { Author } from '@castbook/ledger';
import type { Definition, PlantRecord, PourFileData } from '@castbook/records';
import { Dexie, type EntityTable } from 'dexie';
import type { ClockReading } from './settle-time';

/** An entry from the moment it is saved until a month after the server has taken it. */
export interface Queued {
  order: number;
  id: string;
  state: 'waiting' | 'sent' | 'refused' | 'set-aside';
  /** 1 while it has something to tell a person. IndexedDB cannot index a boolean. */
  isNews: 0 | 1;
  entry: Entry;
  plantId: string;
  pourId: string;
  author: Author;
  title: string;
  pourName: string;
  savedAt: Instant;
  /** Set while its time rests on an unchecked clock. It is settled once, before it is first sent. */
  clock?: ClockReading;
  isTimeInDoubt?: boolean;
  /** What the tablet made of it, shown until the pour's file holds the server's records. */
  drafts: PlantRecord[];
  definitions: Definition[];
  verdict?: Verdict;
  answer?: Recorded;
  error?: ProblemDetails;
}

export interface KeptAttachment {
  hash: string;
  /** Not a `Blob`, which Safari can lose. */
  bytes: ArrayBuffer;
  type: string;
  keptAt: Instant;
}

/** Someone who has signed in here with a password. */
export interface KnownPerson {
  id: string;
  actor: Actor;
  key: string;
  pinCheck?: string;
  wrongPins: number;
  /** By the tablet's corrected clock. */
  blockedUntil?: Instant;
}

export interface HeldPour {
  id: string;
  plantId: string;
  pieceIds: string[];
  checkedAt: Instant;
  version?: string;
  definitionsVersion?: number;
}

interface Tables {
  outbox: EntityTable<Queued, 'order'>;
  attachments: EntityTable<KeptAttachment, 'hash'>;
  people: EntityTable<KnownPerson, 'id'>;
  // The rest are copies of what the server has, and may be dropped at any time.
  pours: EntityTable<HeldPour, 'id'>;
  files: EntityTable<{ id: string; cursor: string; data: PourFileData }, 'id'>;
  answers: EntityTable<{ key: string; answer: unknown; keptAt: Instant }, 'key'>;
}

// Strict, so that "saved" means on the disk and not in a buffer that a flat battery loses.
export const storage = new Dexie('castbook', { chromeTransactionDurability: 'strict' }) as Dexie &
  Tables;

// A released format: tablets hold unsent entries in it. Add a version with an upgrade; never edit one.
storage.version(1).stores({
  outbox: '++order, &id, state, isNews, pourId, savedAt, [plantId+answer.receivedAt]',
  attachments: 'hash, keptAt',
  people: 'id',
  pours: 'id, plantId, *pieceIds',
  files: 'id',
  answers: 'key, keptAt',
});

/** For copies of the server's data, whose loss costs only a request. */
export function ifPossible<Result>(work: PromiseLike<Result>): Promise<Result | undefined> {
  return Promise.resolve(work).catch(() => undefined);
}
