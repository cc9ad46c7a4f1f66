import type { PlantSettings, StrengthQuery, StrengthTrends, TestPoint } from '@castbook/contracts';
import { dayOf, USUAL_DESIGN_AGE } from '@castbook/engine';
import { importedPoints, mixKind, mixTrendOf } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database/database';
import { ImportedHistory } from './imported-history';
import { lookUp } from './look-up';
import { PourSummaries } from './pour-summaries';

/** A mix's latest pours have no design test yet, so a reading reaches this much further back. */
export const POURS_AWAITING_TESTS = 120;

@Injectable()
export class StrengthTrend {
  constructor(
    private readonly database: Database,
    private readonly summaries: PourSummaries,
    private readonly imported: ImportedHistory,
  ) {}

  async read(plant: PlantSettings, query: StrengthQuery): Promise<StrengthTrends> {
    const mixes = await this.database.definition.findMany({
      where: { plantId: plant.id, kind: mixKind.name },
      select: { id: true, name: true },
      orderBy: [{ retired: 'asc' }, { name: 'asc' }],
    });
    const mixId = query.mixId ?? (await this.mixLastCast(plant.id)) ?? mixes[0]?.id;
    if (!mixId) return { mixes, pendingPours: 0 };
    const mix = (await lookUp(this.database, plant.id, [mixId])).get(mixKind, mixId);

    const max = query.tests + POURS_AWAITING_TESTS;
    const { pours, pendingPours } = await this.summaries.read(plant, 'strength', { mixId, max });
    const own = pours
      .flatMap(({ pour, summary }) => summary.tests.map((test) => ({ ...test, pour })))
      .sort((a, b) => a.castAt.localeCompare(b.castAt) || a.loadNumber - b.loadNumber)
      .map((test): TestPoint => ({ ...test, castOn: dayOf(test.castAt, plant.timeZone) }));
    const designAge = pours.findLast(({ summary }) => summary.designAge)?.summary.designAge;
    const imported = importedPoints(
      (await this.imported.byMix(plant.id)).get(mixId) ?? [],
      designAge ?? USUAL_DESIGN_AGE,
    );

    const tests = [...imported, ...own]
      .sort((a, b) => (a.castOn ?? '').localeCompare(b.castOn ?? ''))
      .slice(-query.tests);
    return { mixes, pendingPours, trend: mixTrendOf(mix, tests) };
  }

  private async mixLastCast(plantId: string): Promise<string | undefined> {
    const pour = await this.database.pour.findFirst({
      where: { plantId, placedAt: { not: null } },
      select: { mixId: true },
      orderBy: { plannedFor: 'desc' },
    });
    return pour?.mixId;
  }
}
