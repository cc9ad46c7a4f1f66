import type {
  CauseCategory,
  MonthYield,
  NonconformancePoint,
  NonconformanceTrends,
  PeriodQuery,
  PlantSettings,
} from '@castbook/contracts';
import { hoursBetween, scatterOf, startOfDay } from '@castbook/engine';
import { nonconformanceName } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { daysAgo } from './look-up';

const MAX_NONCONFORMANCES = 1000;

/** It reads the lists' own tables, and so needs no summaries. */
@Injectable()
export class NonconformanceTrend {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async read(plant: PlantSettings, { days }: PeriodQuery): Promise<NonconformanceTrends> {
    const since = startOfDay(daysAgo(this.clock, plant, days), plant.timeZone);
    const nonconformances = await this.opened(plant, since);
    return {
      nonconformances,
      months: await this.yields(plant, since),
      hoursToClose: scatterOf(nonconformances.flatMap(({ hoursToClose }) => hoursToClose ?? [])),
      pendingPours: 0,
      isCut: nonconformances.length === MAX_NONCONFORMANCES,
    };
  }

  private async opened(plant: PlantSettings, since: string): Promise<NonconformancePoint[]> {
    const rows = await this.database.nonconformance.findMany({
      where: { plantId: plant.id, openedAt: { gte: since } },
      omit: { shares: true },
      orderBy: { number: 'desc' },
      take: MAX_NONCONFORMANCES,
    });
    return rows.reverse().map(({ id, number, pourId, headline, cause, closedAt, ...row }) => {
      const openedAt = row.openedAt.toISOString();
      const point = { id, name: nonconformanceName(number), pourId, headline, openedAt };
      if (!closedAt) return point;
      const hoursToClose = hoursBetween(openedAt, closedAt.toISOString());
      return { ...point, hoursToClose, cause: (cause ?? 'unknown') as CauseCategory };
    });
  }

  private yields({ id, timeZone }: PlantSettings, since: string): Promise<MonthYield[]> {
    return this.database.$queryRaw`
      SELECT to_char(pour."releasedAt" AT TIME ZONE ${timeZone}, 'YYYY-MM') AS month,
        count(DISTINCT piece.id)::int AS pieces,
        (count(DISTINCT piece.id) FILTER (WHERE n.id IS NULL))::int AS "firstPass",
        array_remove(array_agg(DISTINCT n.id::text), NULL) AS "nonconformanceIds"
      FROM "Pour" pour
      JOIN "Piece" piece ON piece."pourId" = pour.id
      LEFT JOIN "Nonconformance" n ON n."pourId" = pour.id AND piece.id = ANY(n."pieceIds")
      WHERE pour."plantId" = ${id}::uuid AND pour."releasedAt" >= ${since}::timestamptz
      GROUP BY 1 ORDER BY 1`;
  }
}
