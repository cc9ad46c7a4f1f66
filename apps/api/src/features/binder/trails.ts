import type { Actor, BinderDates, PieceListing, PieceTrail } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  bedsInWords,
  conclusionOf,
  concreteTrailOf,
  judgedAgain,
  materialTrailOf,
  placedAt,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { randomInt } from 'node:crypto';
import { PourFiles } from '../../ledger/pour-files';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { PieceLists } from '../pieces/piece-lists';
import { during, periodOf } from './period';

/** From a piece back to its materials. */
@Injectable()
export class Trails {
  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
    private readonly pieces: PieceLists,
    private readonly clock: Clock,
  ) {}

  async of(actor: Actor, pieceId: string): Promise<PieceTrail> {
    const piece = await this.pieces.one(actor, pieceId);
    const stored = piece.pourId ? await this.files.read(actor, piece.pourId) : undefined;
    const placed = stored && placedAt(stored);
    if (!stored || !placed) return { piece, items: [] };
    const { outcome, isUnderWay } = conclusionOf(stored, pieceId, this.clock.now().toISOString());
    const file = judgedAgain(stored);
    return {
      piece,
      cast: { placedAt: placed, bed: bedsInWords(file), outcome, isUnderWay },
      items: [...concreteTrailOf(file), ...materialTrailOf(file, pieceId)],
    };
  }

  /** Every piece has the same chance, whatever its pour or its conclusion. */
  async random(actor: Actor, dates: BinderDates): Promise<PieceListing> {
    const placed = during(periodOf(dates, actor.plant));
    const where = { plantId: actor.plant.id, pour: { placedAt: placed } };
    const count = await this.database.piece.count({ where });
    const [piece] =
      count > 0 ? await this.pieces.find(actor, where, { skip: randomInt(count), take: 1 }) : [];
    if (!piece) throw new Refusal('from', 'No piece was cast on these dates.');
    return piece;
  }
}
