import { canonicalJson } from './canonical-json';
import { portableSha256, type Sha256 } from './hashing';
import {
  RECORD_FORMAT,
  type ChainHead,
  type Draft,
  type LedgerRecord,
  type RecordHeader,
} from './record';

export function hashBody(salt: string, body: unknown, sha256: Sha256 = portableSha256): string {
  return sha256(canonicalJson({ salt, body }));
}

/** Covers every field of the header but `hash`, and the body through `bodyHash`. */
export function hashRecord(
  record: Omit<RecordHeader, 'hash'>,
  sha256: Sha256 = portableSha256,
): string {
  const header = {
    format: record.format,
    id: record.id,
    subject: record.subject,
    sequence: record.sequence,
    kind: record.kind,
    projectId: record.projectId,
    author: record.author,
    device: record.device,
    measuredAt: record.measuredAt,
    receivedAt: record.receivedAt,
    previousHash: record.previousHash,
    bodyHash: record.bodyHash,
  };
  return sha256(canonicalJson(header));
}

/** Makes a draft the next record of the chain that ends at `head`. */
export function seal<Body>(
  draft: Draft<Body>,
  head: ChainHead,
  salt: string,
  sha256: Sha256 = portableSha256,
): LedgerRecord<Body> {
  const record: LedgerRecord<Body> = {
    format: RECORD_FORMAT,
    id: draft.id,
    subject: draft.subject,
    sequence: head.length + 1,
    kind: draft.kind,
    projectId: draft.projectId,
    author: draft.author,
    device: draft.device,
    measuredAt: draft.measuredAt,
    receivedAt: draft.receivedAt,
    previousHash: head.hash,
    salt,
    body: draft.body,
    bodyHash: hashBody(salt, draft.body, sha256),
    hash: '',
  };
  record.hash = hashRecord(record, sha256);
  return record;
}
