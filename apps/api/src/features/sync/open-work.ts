import { type Actor, ON_BED_STAGES, type OpenWork } from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';

const MAX_POURS = 120;
/** A pour whose pieces have all left is still open work while its cylinders are due. */
const DUE_WITHIN_MS = 7 * DAY_MS;

@Injectable()
export class OpenWorkList {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** The pours under way first, then those planned, then those with work due this week, then the latest in the yard. */
  async of({ plant }: Actor): Promise<OpenWork> {
    const now = this.clock.now().getTime();
    const [from, to] = [new Date(now - DUE_WITHIN_MS), new Date(now + DUE_WITHIN_MS)];
    const { definitionsVersion } = await this.database.plant.findUniqueOrThrow({
      where: { id: plant.id },
    });
    const pours = await this.database.$queryRaw<OpenWork['pours']>`
      WITH wanted AS (
        SELECT id, CASE stage WHEN 'released' THEN 3 WHEN 'planned' THEN 1 ELSE 0 END AS rank FROM "Pour"
        WHERE "plantId" = ${plant.id}::uuid AND stage = ANY(${[...ON_BED_STAGES, 'released']})
        UNION ALL
        SELECT "pourId", 2 FROM "DueWork"
        WHERE "plantId" = ${plant.id}::uuid AND "dueAt" BETWEEN ${from} AND ${to}
      ), chosen AS (
        SELECT id, min(rank) AS rank, "plannedFor" FROM wanted JOIN "Pour" USING (id)
        GROUP BY id, "plannedFor" ORDER BY rank, "plannedFor" DESC LIMIT ${MAX_POURS}
      )
      SELECT id, (
        SELECT left(hash, 16) FROM "LedgerEntry" WHERE "pourId" = chosen.id ORDER BY position DESC LIMIT 1
      ) AS version
      FROM chosen ORDER BY rank, "plannedFor" DESC`;
    const [toCast] = await this.database.$queryRaw<{ version: string | null }[]>`
      SELECT md5(string_agg(id::text, '' ORDER BY id)) AS version FROM "Piece"
      WHERE "plantId" = ${plant.id}::uuid AND status = 'to-cast'`;
    return { definitionsVersion, toCastVersion: toCast?.version ?? '', pours };
  }
}
