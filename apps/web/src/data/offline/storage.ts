import type { Actor, Entry, ProblemDetails, Recorded } from '@castbook/contracts';
import type { Instant, Verdict } from '@castbook/engine';
import type { Author } from '@castbook/ledger';
import type { Definition, PlantRecord, PourFileData } from '@castbook/records';
import type { DBSchema, IDBPDatabase } from 'idb';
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

/** A shop drawing's file, which the server gives only through the mark that names it. */
export interface DrawingAddress {
  markId: string;
  hash: string;
}

export interface HeldPour {
  id: string;
  plantId: string;
  name: string;
  pieceIds: string[];
  pieceNames: string[];
  drawings?: DrawingAddress[];
  checkedAt: Instant;
  version?: string;
  definitionsVersion?: number;
  /** Its file is empty until the server's is read. The outbox has its records. */
  isPlannedHere?: boolean;
}

export interface Stores extends DBSchema {
  outbox: {
    key: number;
    value: Queued;
    indexes: {
      id: string;
      state: Queued['state'];
      isNews: number;
      pourId: string;
      recorded: [plantId: string, receivedAt: Instant];
    };
  };
  attachments: { key: string; value: KeptAttachment; indexes: { keptAt: Instant } };
  people: { key: string; value: KnownPerson };
  // The rest are copies of what the server has, and may be dropped at any time.
  pours: { key: string; value: HeldPour; indexes: { plantId: string; pieceId: string } };
  files: { key: string; value: { id: string; cursor: string; data: PourFileData } };
  drawings: { key: string; value: { hash: string; bytes: ArrayBuffer } };
  answers: {
    key: string;
    value: { key: string; answer: unknown; keptAt: Instant };
    indexes: { keptAt: Instant };
  };
}

function createStores(database: IDBPDatabase<Stores>): void {
  const outbox = database.createObjectStore('outbox', { keyPath: 'order', autoIncrement: true });
  outbox.createIndex('id', 'id', { unique: true });
  outbox.createIndex('state', 'state');
  outbox.createIndex('isNews', 'isNews');
  outbox.createIndex('pourId', 'pourId');
  outbox.createIndex('recorded', ['plantId', 'answer.receivedAt']);
  database.createObjectStore('attachments', { keyPath: 'hash' }).createIndex('keptAt', 'keptAt');
  database.createObjectStore('people', { keyPath: 'id' });
  const pours = database.createObjectStore('pours', { keyPath: 'id' });
  pours.createIndex('plantId', 'plantId');
  pours.createIndex('pieceId', 'pieceIds', { multiEntry: true });
  database.createObjectStore('files', { keyPath: 'id' });
  database.createObjectStore('answers', { keyPath: 'key' }).createIndex('keptAt', 'keptAt');
}

function addDrawings(database: IDBPDatabase<Stores>): void {
  database.createObjectStore('drawings', { keyPath: 'hash' });
}

/** A released format: tablets hold unsent entries in it. Add an upgrade; never edit one. */
export const UPGRADES = [createStores, addDrawings];
