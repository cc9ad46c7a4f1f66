import type { Actor } from '@castbook/contracts';
import { bedKind, mixKind, type PlanningStock } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { loadForFile } from '../../ledger/load-history';
import { Database } from '../../platform/database/database';
import { containing } from '../../platform/database/paging';

const MAX_PIECES = 2000;

@Injectable()
export class PlanningStocks {
  constructor(private readonly database: Database) {}

  async of({ plant }: Actor, search?: string): Promise<PlanningStock> {
    const plantId = plant.id;
    const pieces = await this.database.piece.findMany({
      where: { plantId, status: 'to-cast', name: containing(search) },
      select: { id: true },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
      take: MAX_PIECES + 1,
    });
    const bedsAndMixes = await this.database.definition.findMany({
      where: { plantId, kind: { in: [bedKind.name, mixKind.name] }, retired: false },
      select: { id: true },
    });
    const pieceIds = pieces.slice(0, MAX_PIECES).map(({ id }) => id);
    const ids = [...pieceIds, ...bedsAndMixes.map(({ id }) => id)];
    return {
      pieceIds,
      hasMore: pieces.length > MAX_PIECES,
      definitions: await loadForFile(this.database, plantId, ids),
    };
  }
}
