import type { Instant } from '@castbook/engine';
import type { LabKind } from '@castbook/records';
import type { Queries } from '../platform/database/database';
import type { LedgerEntry } from '../platform/database/generated/client';
import { recordFrom, type StoredRecord } from './rows';

export interface LabFilter {
  subjectId?: string;
  from?: Instant;
  /** A record of just this time is left out. */
  until?: Instant;
  skip?: number;
  take?: number;
}

/** The current version of each lab record that has not been taken back, the latest first. */
export async function labRecordsOf(
  db: Queries,
  plantId: string,
  kind: LabKind,
  { subjectId, from, until, skip = 0, take }: LabFilter = {},
): Promise<StoredRecord[]> {
  const rows = await db.$queryRaw<LedgerEntry[]>`
    SELECT e.* FROM "Definition" d JOIN "LedgerEntry" e ON e.id = d."recordId"
    WHERE d."plantId" = ${plantId}::uuid AND d.kind = ${kind.name} AND NOT d.retired
      AND (${subjectId ?? null}::text IS NULL OR d.data ->> ${kind.lab.subject} = ${subjectId ?? null})
      AND e."measuredAt" >= ${from ?? '-infinity'}::text::timestamptz
      AND e."measuredAt" < ${until ?? 'infinity'}::text::timestamptz
    ORDER BY e."measuredAt" DESC, e.position DESC OFFSET ${skip} LIMIT ${take ?? null}`;
  return rows.map(recordFrom);
}
