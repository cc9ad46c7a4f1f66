import type { Actor, Page, PourListing, PourQuery, PourStage } from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import { Database, type Prisma } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';

/** The rows, of pours or of nonconformances, that touch a project this person may see. */
export function touchingProjectsOf({ plant, projectIds }: Actor): {
  plantId: string;
  projectIds?: { hasSome: string[] };
} {
  return { plantId: plant.id, projectIds: projectIds ? { hasSome: projectIds } : undefined };
}

@Injectable()
export class PourLists {
  constructor(private readonly database: Database) {}

  async page(actor: Actor, query: PourQuery): Promise<Page<PourListing>> {
    const { stage, bedId, projectId, search } = query;
    const theirs: Prisma.PieceWhereInput = actor.projectIds
      ? { projectId: { in: actor.projectIds } }
      : {};
    const rows = await this.database.pour.findMany({
      where: {
        ...touchingProjectsOf(actor),
        stage,
        bedId,
        name: containing(search),
        pieces: projectId ? { some: { AND: [theirs, { projectId }] } } : undefined,
      },
      include: { pieces: { where: theirs, select: { projectId: true, status: true } } },
      orderBy: [{ plannedFor: 'desc' }, { name: 'desc' }],
      ...rowsOfPage(query),
    });

    const ids = rows.flatMap((row) => [row.bedId, row.mixId, ...row.projectIds]);
    const named = await this.database.definition.findMany({
      where: { id: { in: [...new Set(ids)] } },
      select: { id: true, name: true },
    });
    const nameOf = (id: string): string => named.find((each) => each.id === id)?.name ?? '';

    const listings = rows.map((row) => ({
      id: row.id,
      name: row.name,
      bed: nameOf(row.bedId),
      mix: nameOf(row.mixId),
      plannedFor: row.plannedFor,
      stage: row.stage as PourStage,
      projects: [...new Set(row.pieces.map((piece) => nameOf(piece.projectId)))],
      pieceCount: row.pieces.length,
      heldCount: row.pieces.filter((piece) => piece.status === 'held').length,
    }));
    return pageOf(listings, query);
  }
}
