import { type ChainHead, EMPTY_CHAIN, type LedgerRecord, type Subject } from '@castbook/ledger';
import { linePlaceKind, type RecordBody } from '@castbook/records';
import type { Queries } from '../platform/database/database';
import type { LedgerEntry } from '../platform/database/generated/client';
import { withLongText } from '../platform/database/long-text';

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
    -- prepared head-of-chain
    SELECT sequence AS length, hash FROM "LedgerEntry"
    WHERE subject = ${subject} ORDER BY sequence DESC LIMIT 1`;
  return head ?? EMPTY_CHAIN;
}

/** How far the database has got with a pour, and with the definitions that it may name. */
export interface Progress {
  pourId: string;
  /** Of the last record of its file. Null if the plant has no such pour. */
  lastHash: string | null;
  definitionsVersion: number;
}

export function progressOf(db: Queries, plantId: string, pourIds: string[]): Promise<Progress[]> {
  return db.$queryRaw<Progress[]>`
    -- prepared progress-of-pours
    SELECT wanted.id AS "pourId", last.hash AS "lastHash", plant."definitionsVersion"
    FROM "Plant" plant CROSS JOIN unnest(${pourIds}::text[]) wanted (id)
    LEFT JOIN LATERAL (
      SELECT hash, "plantId" FROM "LedgerEntry"
      WHERE "pourId" = wanted.id::uuid ORDER BY position DESC LIMIT 1
    ) last ON last."plantId" = plant.id
    WHERE plant.id = ${plantId}::uuid`;
}

/** A pour's records in order of arrival, less the first `skip`. */
export async function recordsOfPour(
  db: Queries,
  plantId: string,
  pourId: string,
  skip = 0,
): Promise<StoredRecord[]> {
  const where = { plantId, pourId };
  const rows = await db.ledgerEntry.findMany({ where, orderBy: { position: 'asc' }, skip });
  return rows.map(recordFrom);
}

/** Appends in one statement, in order. */
export async function insertRecords(
  db: Queries,
  plantId: string,
  records: StoredRecord[],
): Promise<void> {
  if (records.length === 0) return;
  // PostgreSQL reads tab-separated lines faster than a JSON array, and JSON holds no bare tab.
  const lines = records.map(lineOf).join('\n');
  await withLongText(
    lines,
    (text) => db.$executeRaw`
      -- prepared insert-records
      INSERT INTO "LedgerEntry" (id, "plantId", "pourId", format, subject, sequence, kind, "projectId",
        author, device, "measuredAt", "receivedAt", "previousHash", salt, body, "bodyHash", hash)
      SELECT id, ${plantId}::uuid, "pourId", format, subject, sequence, kind, "projectId",
        author, device, "measuredAt", "receivedAt", "previousHash", salt,
        split_part(line, chr(9), 2)::json, "bodyHash", hash
      FROM string_to_table(${text}, chr(10))
        WITH ORDINALITY sent (line, place),
        json_populate_record(null::"LedgerEntry", split_part(line, chr(9), 1)::json)
      ORDER BY place`,
  );
}

function lineOf(record: StoredRecord): string {
  const header = { ...record, body: undefined, pourId: record.body.pourId };
  return `${JSON.stringify(header)}\t${JSON.stringify(record.body)}`;
}

/** The other pours that any of these pieces has ever been put on, the first first. */
export async function otherPoursOf(
  db: Queries,
  pourId: string,
  pieceIds: string[],
): Promise<string[]> {
  if (pieceIds.length === 0) return [];
  const rows = await db.$queryRaw<{ pourId: string }[]>`
    SELECT used."pourId" FROM "PourUse" used
    JOIN "LedgerEntry" place ON place."pourId" = used."pourId" AND place.kind = ${linePlaceKind.name}
      AND place.body -> 'data' ->> 'pieceId' = used."definitionId"::text
    WHERE used."definitionId" = ANY (${pieceIds}::uuid[]) AND used."pourId" <> ${pourId}::uuid
    GROUP BY used."pourId" ORDER BY min(place.position)`;
  return rows.map((row) => row.pourId);
}
