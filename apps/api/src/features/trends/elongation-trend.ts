import {
  type Coverage,
  type ElongationGrouping,
  type ElongationQuery,
  type ElongationSeries,
  type ElongationTrends,
  type JackWarning,
  type JackWarnings,
  MAX_POURS_IN_A_TREND,
  type PlantSettings,
} from '@castbook/contracts';
import { dayOf, JACK_DRIFT, jackDrift, scatterOf } from '@castbook/engine';
import {
  type DefinitionOf,
  type Definitions,
  elongationPoints,
  groupBy,
  jackKind,
  type SheetOnPour,
  strandPackKind,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { daysAgo, labelOf, lookUp } from './look-up';
import { PourSummaries } from './pour-summaries';

/** How far back a drift is looked for. */
const WATCHED = { days: 180, pours: 400 };
/** A sheet that is being read counts once it has this many elongations. */
const MIN_STRANDS = 5;

type Sheet = SheetOnPour & { bedId: string };

interface Sheets extends Coverage {
  sheets: Sheet[];
  definitions: Definitions;
}

const KEYS: Record<ElongationGrouping, (sheet: Sheet, known: Definitions) => string | undefined> = {
  jack: ({ jackId }) => jackId,
  bed: ({ bedId, pieceId }) => (pieceId ? undefined : bedId),
  heat: ({ packId }, known) => known.find(strandPackKind, packId)?.data.heat,
};

/** A calibration or a repair makes it a new jack. Work on that very day may have come before. */
function warningOf(
  jack: DefinitionOf<typeof jackKind>,
  sheets: Sheet[],
  timeZone: string,
): JackWarning | undefined {
  const { calibratedOn, repairedOn = '' } = jack.data;
  const counted = sheets.filter(({ at, isWhollyRead, deviations }) => {
    const day = dayOf(at, timeZone);
    const isTelling = isWhollyRead || deviations.length >= MIN_STRANDS;
    return isTelling && day > calibratedOn && day > repairedOn;
  });
  const points = elongationPoints(counted);
  const limit = points.at(-1)?.limit;
  if (limit === undefined) return undefined;
  const means = points.map(({ mean }) => mean);
  const drift = jackDrift(means, limit);
  return drift && { ...drift, limit, jack: { id: jack.id, name: jack.name } };
}

function latelyOff({ points }: ElongationSeries): number {
  const lately = points.slice(-JACK_DRIFT.minRecent).map(({ mean }) => mean);
  return Math.abs(scatterOf(lately).mean ?? 0);
}

@Injectable()
export class ElongationTrend {
  constructor(
    private readonly database: Database,
    private readonly summaries: PourSummaries,
    private readonly clock: Clock,
  ) {}

  async read(plant: PlantSettings, { by, days }: ElongationQuery): Promise<ElongationTrends> {
    const { sheets, definitions, ...coverage } = await this.sheets(
      plant,
      days,
      MAX_POURS_IN_A_TREND,
    );
    const groups = groupBy(sheets, (sheet) => KEYS[by](sheet, definitions));
    const series = [...groups].map(([id, ofGroup]) => {
      const points = elongationPoints(ofGroup);
      const { name } = by === 'heat' ? { name: id } : labelOf(definitions, id);
      return { id, name, points, scatter: scatterOf(points.map(({ mean }) => mean)) };
    });
    return { ...coverage, series: series.sort((a, b) => latelyOff(b) - latelyOff(a)) };
  }

  async warnings(plant: PlantSettings): Promise<JackWarnings> {
    const { sheets, definitions, pendingPours } = await this.sheets(
      plant,
      WATCHED.days,
      WATCHED.pours,
    );
    const warnings = definitions.inUse(jackKind).flatMap((jack) => {
      const its = sheets.filter(({ jackId }) => jackId === jack.id);
      return warningOf(jack, its, plant.timeZone) ?? [];
    });
    return {
      pendingPours,
      warnings: warnings.sort((a, b) => a.jack.name.localeCompare(b.jack.name)),
    };
  }

  private async sheets(plant: PlantSettings, days: number, max: number): Promise<Sheets> {
    const since = daysAgo(this.clock, plant, days);
    const { pours, ...coverage } = await this.summaries.read(plant, 'elongation', { since, max });
    const sheets = pours.flatMap(({ pour, bedId, summary }) =>
      summary.map((sheet) => ({ ...sheet, pour, bedId })),
    );
    const ids = sheets.flatMap(({ jackId, packId, bedId }) => [jackId, packId, bedId]);
    return { ...coverage, sheets, definitions: await lookUp(this.database, plant.id, ids) };
  }
}
