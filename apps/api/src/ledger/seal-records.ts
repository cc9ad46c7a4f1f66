import { randomBytes } from 'node:crypto';
import { type ChainHead, seal, type Subject } from '@castbook/ledger';
import type { PlantRecord } from '@castbook/records';
import type { Queries } from '../platform/database/database';
import { sha256 } from '../platform/hash';
import { headOf, type StoredRecord } from './rows';

const SALT_BYTES = 16;

/** Gives each draft its place at the end of its chain. The caller holds the chains' locks. */
export async function sealRecords(
  db: Queries,
  drafts: PlantRecord[],
  knownHeads = new Map<Subject, ChainHead>(),
): Promise<StoredRecord[]> {
  const heads = new Map(knownHeads);
  const sealed: StoredRecord[] = [];
  const salts = randomBytes(SALT_BYTES * drafts.length);
  for (const [index, draft] of drafts.entries()) {
    const head = heads.get(draft.subject) ?? (await headOf(db, draft.subject));
    const salt = salts.toString('hex', index * SALT_BYTES, (index + 1) * SALT_BYTES);
    const record = seal(draft, head, salt, sha256);
    heads.set(record.subject, { length: record.sequence, hash: record.hash });
    sealed.push(record);
  }
  return sealed;
}
