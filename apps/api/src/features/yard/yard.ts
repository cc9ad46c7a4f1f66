import type { Actor, Page, PieceListing, YardPiece, YardQuery } from '@castbook/contracts';
import { byPieceName, type PourFile, shipmentOf, shippingNeedsOf } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { PourFiles } from '../../ledger/pour-files';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { pageOf, rowsOfPage } from '../../platform/database/paging';
import { namedOrLocated, PieceLists } from '../pieces/piece-lists';

const MAX_LOCATIONS = 200;

@Injectable()
export class Yard {
  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
    private readonly pieces: PieceLists,
    private readonly clock: Clock,
  ) {}

  /** The pieces that are off their beds and have not shipped, each with what its ship gate needs. */
  async page(actor: Actor, query: YardQuery): Promise<Page<YardPiece>> {
    const inYard = await this.pieces.find(actor, {
      projectId: query.projectId,
      status: { in: ['in-storage', 'held'] },
      pour: { releasedAt: { not: null } },
      ...namedOrLocated(query.search),
    });
    // The database would put H1-10 before H1-2.
    inYard.sort((a, b) => byPieceName(a.project, b.project) || byPieceName(a.name, b.name));
    const { skip, take } = rowsOfPage(query);
    const page = pageOf(inYard.slice(skip, skip + take), query);

    const files = new Map<string, PourFile>();
    const items: YardPiece[] = [];
    for (const piece of page.items) {
      const pourId = piece.pourId ?? '';
      const file = files.get(pourId) ?? (await this.files.read(actor, pourId));
      files.set(pourId, file);
      // A piece that is held on site is no longer in the yard.
      if (!shipmentOf(file, piece.id)) items.push(this.atItsGate(piece, file));
    }
    return { ...page, items };
  }

  /** Any piece, since any label may be scanned. */
  async one(actor: Actor, id: string): Promise<YardPiece> {
    const piece = await this.pieces.one(actor, id);
    if (piece.pourId) return this.atItsGate(piece, await this.files.read(actor, piece.pourId));
    return { ...piece, isReady: false, needs: [{ title: 'Not on any pour' }] };
  }

  async locations({ plant }: Actor): Promise<string[]> {
    const rows = await this.database.piece.groupBy({
      by: ['yardLocation'],
      where: { plantId: plant.id, yardLocation: { not: null } },
      orderBy: { yardLocation: 'asc' },
      take: MAX_LOCATIONS,
    });
    return rows.flatMap(({ yardLocation }) => yardLocation ?? []).sort(byPieceName);
  }

  private atItsGate(piece: PieceListing, file: PourFile): YardPiece {
    const needs = shippingNeedsOf(file, piece.id, this.clock.now().toISOString());
    return { ...piece, isReady: needs.length === 0, needs };
  }
}
