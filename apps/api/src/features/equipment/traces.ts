import {
  type Actor,
  notFound,
  type Trace,
  type TraceHold,
  type TraceQuery,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { derivedId, holdKind, holdsOn, lineOf, strandPackKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Recorder } from '../../ledger/recorder';
import { Database, type Prisma } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';
import { PieceLists } from '../pieces/piece-lists';

type Traced = Omit<TraceHold, 'id' | 'reason'>;
type Sources = Trace['sources'];

/** A pour counts if any of its records names a source, even one that was corrected since. */
function poursTouched(actor: Actor, sources: Sources, { from, to }: Traced): Prisma.PourWhereInput {
  return {
    plantId: actor.plant.id,
    plannedFor: { gte: from, lte: to },
    uses: { some: { definitionId: { in: sources.map(({ id }) => id) } } },
  };
}

/** From a heat, pack, lot or instrument to every piece that it touched. */
@Injectable()
export class Traces {
  constructor(
    private readonly database: Database,
    private readonly pieces: PieceLists,
    private readonly recorder: Recorder,
  ) {}

  async read(actor: Actor, query: TraceQuery): Promise<Trace> {
    const sources = await this.sourcesOf(actor, query);
    const where = { pour: poursTouched(actor, sources, query) };
    return {
      ...pageOf(await this.pieces.find(actor, where, rowsOfPage(query)), query),
      sources,
      pieceCount: await this.database.piece.count({ where }),
      shippedCount: await this.database.piece.count({ where: { ...where, status: 'shipped' } }),
    };
  }

  /** Holds them all, or none. A piece that is held for this reason already is left as it is. */
  async hold(actor: Actor, request: TraceHold): Promise<{ pieceCount: number }> {
    const { id, reason } = request;
    const where = poursTouched(actor, await this.sourcesOf(actor, request), request);
    return this.recorder.transaction(actor, async (ledger) => {
      // In one order, so that two such holds cannot deadlock.
      const pours = await ledger.db.pour.findMany({
        where,
        select: { id: true },
        orderBy: { id: 'asc' },
      });
      let pieceCount = 0;
      for (const { id: pourId } of pours) {
        const file = await ledger.file(pourId);
        for (const { id: pieceId } of lineOf(file)) {
          pieceCount += 1;
          if (holdsOn(file, pieceId).some(({ body }) => body.data.reason === reason)) continue;
          const data = { pieceId, reason };
          await ledger.add({ id: derivedId(id, pieceId), kind: holdKind.name, pourId, data });
        }
      }
      return { pieceCount };
    });
  }

  private async sourcesOf({ plant }: Actor, { definitionId, heat }: Traced): Promise<Sources> {
    if (definitionId && heat) throw new Refusal('heat', 'Trace a heat or one item, not both.');
    if (definitionId) {
      const where = { id: definitionId, plantId: plant.id };
      const source = await this.database.definition.findFirst({ where });
      if (!source) throw notFound('item');
      return [{ id: source.id, name: source.name }];
    }
    if (!heat) throw new Refusal('heat', 'Give a heat, or the id of what to trace.');

    // A pack's name holds its heat.
    const packs = await this.database.definition.findMany({
      where: { plantId: plant.id, kind: strandPackKind.name, name: containing(heat) },
      orderBy: { name: 'asc' },
    });
    return packs
      .filter(({ data }) => (data as { heat: string }).heat.toLowerCase() === heat.toLowerCase())
      .map(({ id, name }) => ({ id, name }));
  }
}
