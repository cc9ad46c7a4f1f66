import {
  type Actor,
  notFound,
  type Page,
  type PieceListing,
  type PieceQuery,
  type PieceStatus,
} from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import { Database, type Prisma } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';

/** The pieces whose name or yard location holds what was typed. */
export function namedOrLocated(search?: string): Prisma.PieceWhereInput {
  if (!search) return {};
  // The test for null lets the database skip the years of pieces that have shipped.
  return {
    OR: [{ name: containing(search) }, { yardLocation: { not: null, ...containing(search) } }],
  };
}

@Injectable()
export class PieceLists {
  constructor(private readonly database: Database) {}

  async page(actor: Actor, query: PieceQuery): Promise<Page<PieceListing>> {
    const { status, projectId, markId, search } = query;
    const where = { status, projectId, markId, ...namedOrLocated(search) };
    return pageOf(await this.find(actor, where, rowsOfPage(query)), query);
  }

  async one(actor: Actor, id: string): Promise<PieceListing> {
    const [piece] = await this.find(actor, { id });
    if (!piece) throw notFound('piece');
    return piece;
  }

  /** The pieces that match and that this person may see, by name. */
  async find(
    { plant, projectIds }: Actor,
    where: Prisma.PieceWhereInput,
    rowsWanted?: { skip: number; take: number },
  ): Promise<PieceListing[]> {
    const theirs = { plantId: plant.id, projectId: projectIds ? { in: projectIds } : undefined };
    const rows = await this.database.piece.findMany({
      where: { AND: [theirs, where] },
      include: { pour: { select: { name: true } } },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
      ...rowsWanted,
    });
    const named = await this.database.definition.findMany({
      where: { id: { in: [...new Set(rows.flatMap((row) => [row.projectId, row.markId]))] } },
      select: { id: true, name: true },
    });
    const names = new Map(named.map(({ id, name }) => [id, name]));

    return rows.map((row) => ({
      id: row.id,
      name: row.name,
      projectId: row.projectId,
      project: names.get(row.projectId) ?? '',
      markId: row.markId,
      mark: names.get(row.markId) ?? '',
      pourId: row.pourId,
      pour: row.pour?.name ?? null,
      formerPourId: row.formerPourId ?? undefined,
      yardLocation: row.yardLocation ?? undefined,
      status: row.status as PieceStatus,
    }));
  }
}
