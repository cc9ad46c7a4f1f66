import { ChainWalker } from '@castbook/audit';
import type { Client, QueryResultRow } from 'pg';
import { recordFrom } from '../../ledger/rows';
import type { LedgerEntry } from '../../platform/database/generated/client';
import { sha256 } from '../../platform/hash';
import { type HashedAttachment, hashedAttachments } from '../ledger-checks/check-attachments';

export interface Verification {
  records: number;
  chains: number;
  attachments: number;
  faults: { plantId: string; message: string }[];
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

async function verifyAttachments(
  client: Client,
  found: Verification,
  missing: Set<string>,
): Promise<void> {
  const query = async (sql: string, values: string[]): Promise<HashedAttachment[]> =>
    (await client.query<HashedAttachment>(sql, values)).rows;
  const plants = await client.query<{ id: string }>('SELECT id FROM "Plant"');
  for (const { id: plantId } of plants.rows) {
    for await (const { hash, isSound } of hashedAttachments(query, plantId)) {
      found.attachments += 1;
      if (isSound) continue;
      const problem = missing.has(hash) ? 'It is missing.' : 'Its contents were changed.';
      found.faults.push({ plantId, message: `Attachment ${hash}: ${problem}` });
    }
  }
}

/** Hashes every record and every attachment again, inside the caller's transaction. */
export async function verifyRestored(client: Client, missing: string[]): Promise<Verification> {
  const found: Verification = { records: 0, chains: 0, attachments: 0, faults: [] };
  await verifyChains(client, found);
  await verifyAttachments(client, found, new Set(missing));
  return found;
}
