import {
  type CamberSeries,
  type CamberTrends,
  MAX_POURS_IN_A_TREND,
  type PeriodQuery,
  type PlantSettings,
} from '@castbook/contracts';
import { scatterOf } from '@castbook/engine';
import { groupBy } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { daysAgo, labelOf, lookUp } from './look-up';
import { PourSummaries } from './pour-summaries';

const MAX_PIECES = 300;

@Injectable()
export class CamberTrend {
  constructor(
    private readonly database: Database,
    private readonly summaries: PourSummaries,
    private readonly clock: Clock,
  ) {}

  async read(plant: PlantSettings, { days }: PeriodQuery): Promise<CamberTrends> {
    const selection = { since: daysAgo(this.clock, plant, days), max: MAX_POURS_IN_A_TREND };
    const { pours, pendingPours, isCut } = await this.summaries.read(plant, 'camber', selection);
    const read = pours
      .flatMap(({ mixId, summary }) => summary.map((piece) => ({ ...piece, mixId })))
      .filter(({ readings }) => readings.length > 0);
    const groups = [...groupBy(read, ({ section, mixId }) => `${section.key} ${mixId}`)];
    const shown = groups.flatMap(([, pieces]) => pieces.slice(-MAX_PIECES));
    const ids = shown.flatMap(({ pieceId, mixId }) => [pieceId, mixId]);
    const names = await lookUp(this.database, plant.id, ids);

    const series = groups.map(([id, pieces]): CamberSeries => {
      const points = pieces.slice(-MAX_PIECES).flatMap(({ pieceId, readings }) => {
        return readings.map((reading) => ({ ...reading, piece: labelOf(names, pieceId) }));
      });
      const scatter = scatterOf(points.map(({ measured, predicted }) => measured - predicted));
      return {
        id,
        section: pieces[0].section,
        mix: labelOf(names, pieces[0].mixId),
        points,
        scatter,
      };
    });
    return {
      pendingPours,
      isCut: isCut || shown.length < read.length,
      series: series.sort((a, b) => b.points.length - a.points.length),
    };
  }
}
