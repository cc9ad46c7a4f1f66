import { createHash } from 'node:crypto';
import { ChainWalker } from '@castbook/audit';
import type { Client, QueryResultRow } from 'pg';
import type { LedgerEntry } from '../database/generated/client';
import { sha256 } from '../hash';
import { recordFrom } from '../ledger/rows';

export interface Verification {
  records: number;
  chains: number;
  attachments: number;
  faults: { plantId: string; message: string }[];
}

interface ChunkRow {
  plantId: string;
  hash: string;
  bytes: Buffer | null;
  isLast: boolean;
}

async function* rowsOf<Row extends QueryResultRow>(
  client: Client,
  sql: string,
  atOnce: number,
): AsyncGenerator<Row> {
  await client.query(`DECLARE restored NO SCROLL CURSOR FOR ${sql}`);
  for (let more = true; more;) {
    const { rows } = await client.query<Row>(`FETCH ${atOnce} FROM restored`);
    yield* rows;
    more = rows.length === atOnce;
  }
  await client.query('CLOSE restored');
}

async function verifyChains(client: Client, found: Verification): Promise<void> {
  const sql = 'SELECT * FROM "LedgerEntry" ORDER BY subject, sequence';
  let walker = new ChainWalker(sha256);
  for await (const row of rowsOf<LedgerEntry>(client, sql, 500)) {
    const record = recordFrom(row);
    found.records += 1;
    if (!walker.heads.has(record.subject)) {
      found.chains += 1;
      walker = new ChainWalker(sha256);
    }
    const problem = walker.step(record);
    if (!problem) continue;
    const message = `Record ${row.sequence} of ${row.subject} (${row.kind}): ${problem}`;
    found.faults.push({ plantId: row.plantId, message });
  }
}

async function verifyAttachments(client: Client, found: Verification): Promise<void> {
  const sql = `
    SELECT a."plantId", a.hash, c.bytes, NOT EXISTS (
      SELECT FROM "AttachmentChunk" later
      WHERE later."plantId" = a."plantId" AND later.hash = a.hash AND later.index > c.index
    ) AS "isLast"
    FROM "Attachment" a LEFT JOIN "AttachmentChunk" c USING ("plantId", hash)
    ORDER BY a."plantId", a.hash, c.index`;
  let digest = createHash('sha256');
  for await (const { plantId, hash, bytes, isLast } of rowsOf<ChunkRow>(client, sql, 8)) {
    if (bytes) digest.update(bytes);
    if (!isLast) continue;
    found.attachments += 1;
    if (digest.digest('hex') !== hash) {
      found.faults.push({ plantId, message: `Attachment ${hash}: Its contents were changed.` });
    }
    digest = createHash('sha256');
  }
}

/** Hashes every record and every attachment again, inside the caller's transaction. */
export async function verifyRestored(client: Client): Promise<Verification> {
  const found: Verification = { records: 0, chains: 0, attachments: 0, faults: [] };
  await verifyChains(client, found);
  await verifyAttachments(client, found);
  return found;
}
