import {
  type Definition,
  lockoutResetKind,
  originalIdOf,
  personKind,
  type Version,
  versionOf,
} from '@castbook/records';
import type { Queries } from '../platform/database/database';
import type { LedgerEntry } from '../platform/database/generated/client';
import { withChecks } from './instrument-checks';
import { DEFINITION_COLUMNS, loadDefinitions } from './load-definitions';
import { recordFrom } from './rows';

/** By the definition's id, the first first. */
async function versionsOf(db: Queries, revised: Definition[]): Promise<Map<string, Version[]>> {
  const versions = new Map<string, Version[]>();
  if (revised.length === 0) return versions;
  const rows = await db.$queryRaw<LedgerEntry[]>`
    WITH RECURSIVE version AS (
      SELECT * FROM "LedgerEntry" WHERE id = ANY (${revised.map(({ recordId }) => recordId)}::uuid[])
      UNION ALL
      SELECT earlier.* FROM version
      JOIN "LedgerEntry" earlier ON earlier.id = (version.body -> 'corrects' ->> 'recordId')::uuid
    )
    SELECT * FROM version ORDER BY position`;
  for (const record of rows.map(recordFrom)) {
    const id = originalIdOf(record);
    versions.set(id, [...(versions.get(id) ?? []), versionOf(record)]);
  }
  return versions;
}

/** From the ledger itself, since what a piece was cast to rests on these times. */
export async function withHistory(db: Queries, definitions: Definition[]): Promise<Definition[]> {
  const firsts = await db.ledgerEntry.findMany({
    where: { id: { in: definitions.map(({ id }) => id) } },
    select: { id: true, receivedAt: true },
  });
  const since = new Map(firsts.map(({ id, receivedAt }) => [id, receivedAt.toISOString()]));
  const versions = await versionsOf(
    db,
    definitions.filter(({ id, recordId }) => id !== recordId),
  );
  return definitions.map((each) => ({
    ...each,
    since: since.get(each.id),
    versions: versions.get(each.id),
  }));
}

/** A certificate mentions a signer whose password was reset, which only a changed account can show. */
async function loadResets(db: Queries, plantId: string): Promise<Definition[]> {
  const all = await db.definition.findMany({
    where: { plantId, kind: { in: [personKind.name, lockoutResetKind.name] } },
    select: DEFINITION_COLUMNS,
  });
  const resets = all.filter(({ kind }) => kind === lockoutResetKind.name);
  const logins = resets.map(({ data }) => (data as { login: string }).login);
  return all.filter(
    (each) => resets.includes(each) || each.id !== each.recordId || logins.includes(each.name),
  );
}

/** What a pour's file holds for these ids: all that they lead to, each with its history. */
export async function loadForFile(
  db: Queries,
  plantId: string,
  ids: string[],
): Promise<Definition[]> {
  return withHistory(db, [
    ...(await withChecks(db, plantId, await loadDefinitions(db, plantId, ids))),
    ...(await loadResets(db, plantId)),
  ]);
}
