import { EMPTY_CHAIN, type ChainHead, type LedgerRecord, type Subject } from '@castbook/ledger';
import type { RecordBody } from '@castbook/records';
import type { Queries } from '../database/database';
import type { LedgerEntry } from '../database/generated/client';

export type StoredRecord = LedgerRecord<RecordBody>;

export function recordFrom(row: LedgerEntry): StoredRecord {
  return {
    format: row.format,
    id: row.id,
    subject: row.subject,
    sequence: row.sequence,
    kind: row.kind,
    projectId: row.projectId,
    author: row.author,
    device: row.device,
    measuredAt: row.measuredAt.toISOString(),
    receivedAt: row.receivedAt.toISOString(),
    previousHash: row.previousHash,
    salt: row.salt,
    body: row.body,
    bodyHash: row.bodyHash,
    hash: row.hash,
  } as unknown as StoredRecord;
}

export async function recordWithId(db: Queries, id: string): Promise<StoredRecord | undefined> {
  const row = await db.ledgerEntry.findUnique({ where: { id } });
  return row ? recordFrom(row) : undefined;
}

export async function headOf(db: Queries, subject: Subject): Promise<ChainHead> {
  const [head] = await db.$queryRaw<ChainHead[]>`
    SELECT sequence AS length, hash FROM "LedgerEntry"
    WHERE subject = ${subject} ORDER BY sequence DESC LIMIT 1`;
  return head ?? EMPTY_CHAIN;
}

/** Appends in one statement, in order. Gives the position of the last. */
export async function insertRecords(
  db: Queries,
  plantId: string,
  records: StoredRecord[],
): Promise<bigint> {
  const inserted = await db.$queryRaw<{ position: bigint }[]>`
    INSERT INTO "LedgerEntry" (id, "plantId", "pourId", format, subject, sequence, kind, "projectId",
      author, device, "measuredAt", "receivedAt", "previousHash", salt, body, "bodyHash", hash)
    SELECT id, ${plantId}::uuid, "pourId", format, subject, sequence, kind, "projectId",
      author, device, "measuredAt", "receivedAt", "previousHash", salt, body, "bodyHash", hash
    FROM json_populate_recordset(null::"LedgerEntry", ${JSON.stringify(records.map(withPourId))}::json)
    RETURNING position`;
  return inserted.at(-1)?.position ?? 0n;
}

function withPourId(record: StoredRecord): StoredRecord & { pourId?: string } {
  return { ...record, pourId: record.body.pourId };
}
