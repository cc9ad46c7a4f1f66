import {
  type Actor,
  notFound,
  type Trace,
  type TraceHold,
  type TraceQuery,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  derivedId,
  holdKind,
  holdsOn,
  lineOf,
  steelLotKind,
  strandPackKind,
  welderCertificationKind,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Recorder } from '../../ledger/recorder';
import { Database } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';
import { PieceLists } from '../pieces/piece-lists';
import { piecesTouched, type Source } from './touched-pieces';

type Traced = Omit<TraceHold, 'id' | 'reason'>;

/** From a heat, pack, lot, welder or instrument to every piece that it touched. */
@Injectable()
export class Traces {
  constructor(
    private readonly database: Database,
    private readonly pieces: PieceLists,
    private readonly recorder: Recorder,
  ) {}

  async read(actor: Actor, query: TraceQuery): Promise<Trace> {
    const sources = await this.sourcesOf(actor, query);
    const where = await piecesTouched(this.database, actor.plant.id, sources, query);
    return {
      ...pageOf(await this.pieces.find(actor, where, rowsOfPage(query)), query),
      sources: sources.map(({ id, name }) => ({ id, name })),
      pieceCount: await this.database.piece.count({ where }),
      shippedCount: await this.database.piece.count({ where: { ...where, status: 'shipped' } }),
    };
  }

  /** Holds them all, or none. A piece that is held for this reason already is left as it is. */
  async hold(actor: Actor, request: TraceHold): Promise<{ pieceCount: number }> {
    const { id, reason } = request;
    const sources = await this.sourcesOf(actor, request);
    return this.recorder.transaction(actor, async (ledger) => {
      const where = await piecesTouched(ledger.db, actor.plant.id, sources, request);
      const pieces = await ledger.db.piece.findMany({ where, select: { id: true, pourId: true } });
      const touched = new Set(pieces.map((piece) => piece.id));
      // In one order, so that two such holds cannot deadlock.
      const pourIds = [...new Set(pieces.flatMap(({ pourId }) => pourId ?? []))].sort();
      let pieceCount = 0;
      for (const pourId of pourIds) {
        const file = await ledger.file(pourId);
        for (const { id: pieceId } of lineOf(file).filter((piece) => touched.has(piece.id))) {
          pieceCount += 1;
          if (holdsOn(file, pieceId).some(({ body }) => body.data.reason === reason)) continue;
          const data = { pieceId, reason };
          await ledger.add({ id: derivedId(id, pieceId), kind: holdKind.name, pourId, data });
        }
      }
      return { pieceCount };
    });
  }

  private async sourcesOf({ plant }: Actor, traced: Traced): Promise<Source[]> {
    const { definitionId, heat, welder } = traced;
    if ([definitionId, heat, welder].filter(Boolean).length > 1) {
      throw new Refusal(heat ? 'heat' : 'welder', 'Trace only one heat, welder or item.');
    }
    if (definitionId) {
      const where = { id: definitionId, plantId: plant.id };
      const source = await this.database.definition.findFirst({ where });
      if (!source) throw notFound('item');
      return [source];
    }
    if (welder) return this.having(plant.id, [welderCertificationKind.name], 'welder', welder);
    if (heat) return this.having(plant.id, [strandPackKind.name, steelLotKind.name], 'heat', heat);
    throw new Refusal('heat', 'Give a heat, a welder, or the id of what to trace.');
  }

  /** Their names hold the heat or the welder. */
  private async having(
    plantId: string,
    kinds: string[],
    field: 'heat' | 'welder',
    value: string,
  ): Promise<Source[]> {
    const named = await this.database.definition.findMany({
      where: { plantId, kind: { in: kinds }, name: containing(value) },
      orderBy: { name: 'asc' },
    });
    return named.filter(
      ({ data }) =>
        (data as Record<typeof field, string>)[field].toLowerCase() === value.toLowerCase(),
    );
  }
}
