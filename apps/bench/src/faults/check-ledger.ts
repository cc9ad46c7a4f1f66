import { setTimeout as sleep } from 'node:timers/promises';
import type { LedgerCheckListing } from '@castbook/contracts';
import type { Client } from 'pg';
import { withClient } from '../../../cli/src/database/connect';
import type { Plant } from '../support/server';
import type { Tally } from './stubborn-client';

const MAX_CHECK_MS = 600_000;

async function lostOrChanged(db: Client, { acknowledged }: Tally): Promise<string[]> {
  const { rows } = await db.query<{ id: string; hash: string }>(
    'SELECT id, hash FROM "LedgerEntry"',
  );
  const stored = new Map(rows.map(({ id, hash }) => [id, hash]));
  return [...acknowledged].flatMap(([id, hash]) => {
    if (!stored.has(id)) return `Record ${id} was acknowledged, and is lost.`;
    return hash && hash !== stored.get(id) ? `Record ${id} is not as it was acknowledged.` : [];
  });
}

/** Each strand was read once, and each pour failed once, whatever was sent again. */
async function doubled(db: Client): Promise<string[]> {
  const { rows } = await db.query<{ fault: string }>(`
    SELECT format('Pour %s has a %s twice.', "pourId", kind) AS fault FROM "LedgerEntry"
    WHERE kind IN ('strand-reading', 'nonconformance')
    GROUP BY "pourId", kind, body ->> 'slot' HAVING count(*) > 1
    UNION ALL
    SELECT 'The numbers of the nonconformances have a gap.' FROM "Nonconformance"
    HAVING max(number) <> count(*)`);
  return rows.map(({ fault }) => fault);
}

/** The server's own check of every hash, link, verdict and list. It runs as a job. */
async function serversCheck({ administrator }: Plant): Promise<LedgerCheckListing> {
  await administrator.ok('POST', '/ledger-checks', {});
  for (const began = Date.now(); Date.now() - began < MAX_CHECK_MS; await sleep(250)) {
    const [check]: LedgerCheckListing[] = await administrator.get('/ledger-checks');
    if (check?.finishedAt) return check;
  }
  throw new Error('The check of the ledger never finished.');
}

export async function checkLedger(
  plant: Plant,
  tally: Tally,
): Promise<{ verified: number; faults: string[] }> {
  const faults = await withClient(plant.server.databaseUrl, async (db) => {
    // A nightly check that a kill cut short would stand in the way of a new one.
    await db.query('DELETE FROM "LedgerCheck"');
    return [...(await lostOrChanged(db, tally)), ...(await doubled(db))];
  });
  const check = await serversCheck(plant);
  return { verified: check.records, faults: [...faults, ...check.faults] };
}
