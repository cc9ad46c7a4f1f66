import type { PlantSettings } from '@castbook/contracts';
import { type Day, dayOf, endOfDay, startOfDay } from '@castbook/engine';
import { type Definition, LAB_KINDS, type LabKind, type Obligation } from '@castbook/records';
import { DEFINITION_COLUMNS } from '../../ledger/load-definitions';
import { withHistory } from '../../ledger/load-history';
import type { Queries } from '../../platform/database/database';

interface Done {
  subjectId: string;
  at: Date;
}

/** Retired ones too, by name, each with its history. */
export async function historiesOf(
  db: Queries,
  plantId: string,
  kinds: { name: string }[],
): Promise<Definition[]> {
  const found = await db.definition.findMany({
    where: { plantId, kind: { in: kinds.map(({ name }) => name) } },
    select: DEFINITION_COLUMNS,
    orderBy: { name: 'asc' },
  });
  return found.length > 0 ? withHistory(db, found) : [];
}

function doneSince(db: Queries, plantId: string, kind: LabKind, since: string): Promise<Done[]> {
  // A first version is its own definition. Reading by time and then by id touches no old record.
  return db.$queryRaw<Done[]>`
    SELECT d.data ->> ${kind.lab.subject} AS "subjectId", e."measuredAt" AS at
    FROM "LedgerEntry" e JOIN "Definition" d
      ON d.id = COALESCE((e.body -> 'corrects' ->> 'originalId')::uuid, e.id)
    WHERE e."plantId" = ${plantId}::uuid AND e.kind = ${kind.name}
      AND e."measuredAt" >= ${since}::text::timestamptz AND d."recordId" = e.id AND NOT d.retired`;
}

function lastDoneBefore(
  db: Queries,
  plantId: string,
  kind: LabKind,
  subjectIds: string[],
  before: string,
): Promise<Done[]> {
  return db.$queryRaw<Done[]>`
    SELECT d.data ->> ${kind.lab.subject} AS "subjectId", max(e."measuredAt") AS at
    FROM "Definition" d JOIN "LedgerEntry" e ON e.id = d."recordId"
    WHERE d."plantId" = ${plantId}::uuid AND d.kind = ${kind.name} AND NOT d.retired
      AND d.data ->> ${kind.lab.subject} = ANY (${subjectIds}::text[])
      AND e."measuredAt" < ${before}::text::timestamptz
    GROUP BY 1`;
}

/**
 * By each item's key, the days since `from` on which it was done, and the last one before.
 * With `latestOnly`, older records are searched only for an item that has no newer one.
 */
export async function daysDone(
  db: Queries,
  { id: plantId, timeZone }: PlantSettings,
  obligations: Obligation[],
  { from, latestOnly = false }: { from: Day; latestOnly?: boolean },
): Promise<Map<string, Day[]>> {
  const start = startOfDay(from, timeZone);
  const doneOn = new Map<string, Day[]>();
  for (const kind of LAB_KINDS) {
    const items = obligations.map(({ item }) => item).filter((item) => item.kind === kind.name);
    if (items.length === 0) continue;
    const recent = await doneSince(db, plantId, kind, start);
    const sought = items
      .map(({ subjectId }) => subjectId)
      .filter((id) => !latestOnly || !recent.some(({ subjectId }) => subjectId === id));
    const older = sought.length > 0 ? await lastDoneBefore(db, plantId, kind, sought, start) : [];
    const all = [...older, ...recent];
    for (const { key, subjectId } of items) {
      const own = all.filter((done) => done.subjectId === subjectId);
      doneOn.set(
        key,
        own.map(({ at }) => dayOf(at.toISOString(), timeZone)),
      );
    }
  }
  return doneOn;
}

export async function daysPlaced(
  db: Queries,
  { id: plantId, timeZone }: PlantSettings,
  from: Day,
  to: Day,
): Promise<Day[]> {
  const pours = await db.pour.findMany({
    where: { plantId, placedAt: { gte: startOfDay(from, timeZone), lt: endOfDay(to, timeZone) } },
    select: { placedAt: true },
  });
  return pours.flatMap(({ placedAt }) => (placedAt ? dayOf(placedAt.toISOString(), timeZone) : []));
}

export async function daysPlanned(
  db: Queries,
  plantId: string,
  from: Day,
  to: Day,
): Promise<Day[]> {
  const pours = await db.pour.findMany({
    where: {
      plantId,
      plannedFor: { gte: from, lte: to },
      placedAt: null,
      stage: { not: 'cancelled' },
    },
    select: { plannedFor: true },
  });
  return pours.map(({ plannedFor }) => plannedFor);
}
