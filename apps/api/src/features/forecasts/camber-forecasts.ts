import {
  type CamberOutlook,
  type Coverage,
  MAX_POURS_IN_A_TREND,
  notFound,
  type PieceOutlook,
  type PieceSummary,
  type PlantSettings,
} from '@castbook/contracts';
import { forecastShippingCamber, type Outlook, outlookOf } from '@castbook/engine';
import { groupBy, neighboursOutlooks } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database/database';
import { labelOf, lookUp } from '../trends/look-up';
import { PourSummaries, type SummarizedPour } from '../trends/pour-summaries';

const POURS_OF_THE_MIX = 200;
const WORST_FIRST: (Outlook | undefined)[] = ['out', 'at-risk', 'within', 'no-limit', undefined];

type PieceOnPour = PieceSummary & { pourId: string; mixId: string };

function piecesOf(pours: SummarizedPour<'camber'>[]): PieceOnPour[] {
  return pours.flatMap(({ pour, mixId, summary }) =>
    summary.map((piece) => ({ ...piece, pourId: pour.id, mixId })),
  );
}

function likenessOf({ mixId, section }: PieceOnPour): string {
  return `${mixId} ${section.key}`;
}

function worstFirst(a: { outlook?: Outlook }, b: { outlook?: Outlook }): number {
  return WORST_FIRST.indexOf(a.outlook) - WORST_FIRST.indexOf(b.outlook);
}

@Injectable()
export class CamberForecasts {
  constructor(
    private readonly database: Database,
    private readonly summaries: PourSummaries,
  ) {}

  /** One piece, with the pairs that it is part of. */
  async ofPiece(plant: PlantSettings, pieceId: string): Promise<CamberOutlook> {
    const piece = await this.database.piece.findFirst({
      where: { id: pieceId, plantId: plant.id },
    });
    if (!piece) throw notFound('piece');
    const { pieces, neighbours, pendingPours } = await this.inStorage(plant, piece.projectId);
    return {
      pendingPours,
      pieces: pieces.filter((each) => each.piece.id === pieceId),
      neighbours: neighbours.filter((pair) => pair.pieces.some(({ id }) => id === pieceId)),
    };
  }

  /** Every piece in storage that has a planned ship date. */
  async inStorage(plant: PlantSettings, projectId?: string): Promise<CamberOutlook> {
    const selection = { stage: 'released', projectId, max: MAX_POURS_IN_A_TREND } as const;
    const yard = await this.summaries.read(plant, 'camber', selection);
    const stored = piecesOf(yard.pours).filter(({ shipping }) => shipping);
    const { pieces: earlier, pendingPours } = await this.history(plant, stored, yard);
    const alike = groupBy(earlier, likenessOf);
    const ids = stored.map(({ pieceId }) => pieceId);
    const names = await lookUp(this.database, plant.id, ids);

    const pieces = stored.flatMap((piece): PieceOutlook[] => {
      const { pieceId, markId, neighbourIds, shipping, readings } = piece;
      if (!shipping) return [];
      const history = (alike.get(likenessOf(piece)) ?? []).filter(
        (each) => each.pieceId !== pieceId,
      );
      const forecast = forecastShippingCamber({ ...shipping, readings, history });
      const outlook =
        forecast.status === 'forecast' ? outlookOf(forecast, shipping.bounds) : undefined;
      return [
        { ...shipping, piece: labelOf(names, pieceId), markId, neighbourIds, forecast, outlook },
      ];
    });
    return {
      pendingPours,
      isCut: yard.isCut,
      pieces: pieces.sort((a, b) => worstFirst(a, b) || a.shipOn.localeCompare(b.shipOn)),
      neighbours: neighboursOutlooks(pieces).sort(worstFirst),
    };
  }

  /** It stops at the first reading that leaves pours pending, so that one request loads few files. */
  private async history(
    plant: PlantSettings,
    stored: PieceOnPour[],
    { pendingPours }: Coverage,
  ): Promise<Coverage & { pieces: PieceOnPour[] }> {
    const found = { pendingPours, pieces: [] as PieceOnPour[] };
    for (const mixId of new Set(stored.map((piece) => piece.mixId))) {
      if (found.pendingPours > 0) break;
      const ofMix = await this.summaries.read(plant, 'camber', { mixId, max: POURS_OF_THE_MIX });
      found.pieces.push(...piecesOf(ofMix.pours));
      found.pendingPours = ofMix.pendingPours;
    }
    return found;
  }
}
