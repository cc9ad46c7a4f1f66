import type { Instant } from '@castbook/engine';
import { LAB_KINDS, type LimitUsed, POUR_KINDS } from '@castbook/records';
import type { Queries } from '../../platform/database/database';

/** Reading every record of six months would take too long for a page. The PDF does read them all. */
const LATEST_OF_EACH_KIND = 500;

const KINDS = [...POUR_KINDS, ...LAB_KINDS].map(({ name }) => name);

/** The limits that have judged the plant's recent work. Undefined if none has. */
export async function limitsUsedSince(
  db: Queries,
  plantId: string,
  since: Instant,
): Promise<LimitUsed[] | undefined> {
  const used = await db.$queryRaw<(LimitUsed & { mark: string })[]>`
    SELECT DISTINCT made.* FROM unnest(${KINDS}::text[]) AS wanted(kind),
    LATERAL (
      SELECT body FROM "LedgerEntry"
      WHERE "plantId" = ${plantId}::uuid AND kind = wanted.kind
        AND "measuredAt" >= ${since}::text::timestamptz
      ORDER BY "measuredAt" DESC LIMIT ${LATEST_OF_EACH_KIND}
    ) latest,
    json_to_recordset(latest.body -> 'judgement' -> 'checks')
      AS made(rule text, specification text, source text, mark text)`;
  return used.length > 0 ? used.filter(({ mark }) => mark === 'recalled') : undefined;
}
