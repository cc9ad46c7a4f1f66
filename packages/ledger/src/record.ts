export const RECORD_FORMAT = 1;

/** The `previousHash` of a chain's first record. */
export const START_OF_CHAIN = '0'.repeat(64);

export type SubjectType = 'plant' | 'project' | 'pour' | 'piece';

/** Names a chain. There is one for each plant, project, pour and piece. */
export type Subject = `${SubjectType}:${string}`;

export interface Author {
  id: string;
  name: string;
  role: string;
}

/** What a record says, before it has a place in its chain. */
export interface Draft<Body = unknown> {
  id: string;
  subject: Subject;
  kind: string;
  /** Set when the record belongs to one project only. */
  projectId: string | null;
  author: Author;
  device: string | null;
  measuredAt: string;
  receivedAt: string;
  body: Body;
}

/** All of a record but its body. A bundle gives this much of another project's records. */
export interface RecordHeader extends Omit<Draft, 'body'> {
  format: typeof RECORD_FORMAT;
  /** Counts from 1 within the subject's chain. */
  sequence: number;
  previousHash: string;
  bodyHash: string;
  hash: string;
}

export interface LedgerRecord<Body = unknown> extends RecordHeader {
  /** Stops a withheld body being guessed from its hash. */
  salt: string;
  body: Body;
}

export interface ChainHead {
  length: number;
  hash: string;
}

export const EMPTY_CHAIN: ChainHead = { length: 0, hash: START_OF_CHAIN };
