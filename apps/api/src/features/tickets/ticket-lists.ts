import {
  Definitions,
  type KeptTicket,
  keptTicketKind,
  materialsOfPlant,
  mixKind,
  stockpileKind,
  type TicketLists,
} from '@castbook/records';
import { DEFINITION_COLUMNS } from '../../ledger/load-definitions';
import { Prisma, type Queries } from '../../platform/database/database';

/** The plant's kept tickets that meet a condition on `data` and `retired`, the oldest first. */
export function keptTickets(
  db: Queries,
  plantId: string,
  condition: Prisma.Sql,
): Promise<KeptTicket[]> {
  return db.$queryRaw<KeptTicket[]>`
    SELECT id, kind, name, "projectId", retired, "recordId", data FROM "Definition"
    WHERE "plantId" = ${plantId}::uuid AND kind = ${keptTicketKind.name} AND ${condition}
    ORDER BY data ->> 'batchedAt', id`;
}

export async function loadTicketLists(db: Queries, plantId: string): Promise<TicketLists> {
  const definitions = new Definitions(
    await db.definition.findMany({
      where: { plantId, kind: { in: [mixKind.name, stockpileKind.name] } },
      select: DEFINITION_COLUMNS,
      orderBy: [{ createdAt: 'asc' }, { name: 'asc' }],
    }),
  );
  const answered = await keptTickets(db, plantId, Prisma.sql`data -> 'readAs' IS NOT NULL`);
  const readAs = answered.flatMap(({ data }) => data.readAs ?? []);
  return { definitions, materials: materialsOfPlant(definitions), readAs };
}
