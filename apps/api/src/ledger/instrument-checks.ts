import {
  type Definition,
  instrumentCheckKind,
  instrumentKind,
  subjectOf,
  summariesOfChecks,
} from '@castbook/records';
import type { Queries } from '../platform/database/database';
import type { LedgerEntry } from '../platform/database/generated/client';
import { recordFrom } from './rows';

/** Gives each instrument its checks. Every version is read, since a corrected failure still counts. */
export async function withChecks<Each extends Definition>(
  db: Queries,
  plantId: string,
  definitions: Each[],
): Promise<Each[]> {
  const ids = definitions.filter(({ kind }) => kind === instrumentKind.name).map(({ id }) => id);
  if (ids.length === 0) return definitions;
  const rows = await db.$queryRaw<LedgerEntry[]>`
    SELECT * FROM "LedgerEntry"
    WHERE "plantId" = ${plantId}::uuid AND kind = ${instrumentCheckKind.name}
      AND body -> 'data' ->> 'instrumentId' = ANY (${ids}::text[])
    ORDER BY position`;
  const versions = rows.map(recordFrom);
  return definitions.map((each) => {
    if (!ids.includes(each.id)) return each;
    const own = versions.filter((version) => subjectOf(instrumentCheckKind, version) === each.id);
    return { ...each, checks: summariesOfChecks(own) };
  });
}
