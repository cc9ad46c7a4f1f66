import type { PlantSettings, SentTicket } from '@castbook/contracts';
import { addHours, dayOf } from '@castbook/engine';
import { batchKind, LATE_HOURS, pourNamesIn } from '@castbook/records';
import type { Queries } from '../../platform/database/database';

const AROUND_HOURS = 24;

/** The pours that a ticket names, those at work around its time, and those that had batches then. */
export async function poursAround(
  db: Queries,
  { id, timeZone }: PlantSettings,
  { batchedAt, pour }: SentTicket,
): Promise<string[]> {
  const [from, to] = [addHours(batchedAt, -AROUND_HOURS), addHours(batchedAt, AROUND_HOURS)];
  const firstDay = dayOf(addHours(batchedAt, -LATE_HOURS), timeZone);
  const names = pour ? pourNamesIn(pour) : [];
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Pour" WHERE "plantId" = ${id}::uuid AND (
      "placedAt" BETWEEN ${from}::timestamptz AND ${to}::timestamptz
      OR "placedAt" IS NULL AND "plannedFor" BETWEEN ${firstDay} AND ${dayOf(to, timeZone)}
      OR lower(name) = ANY(${names}::text[]) OR id::text = ANY(${names}::text[]))
    UNION SELECT "pourId" FROM "LedgerEntry" WHERE "plantId" = ${id}::uuid AND kind = ${batchKind.name}
      AND "measuredAt" BETWEEN ${from}::timestamptz AND ${to}::timestamptz`;
  return rows.map((row) => row.id);
}
