import type { Coverage, Labelled, PlantSettings, PourSummary } from '@castbook/contracts';
import { summarizeCamber, summarizeElongation, summarizeStrength } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { PourFiles } from '../../ledger/pour-files';
import { Database } from '../../platform/database/database';
import { type PourSelection, type SelectedPour, selectPours } from './select-pours';

/** The most files that one reading loads. The rest are left to the next. */
export const MAX_REFRESHED = 20;

export interface SummarizedPour<Part extends keyof PourSummary> {
  pour: Labelled;
  bedId: string;
  mixId: string;
  summary: PourSummary[Part];
}

export interface Summarized<Part extends keyof PourSummary> extends Coverage {
  /** Oldest first. */
  pours: SummarizedPour<Part>[];
}

/**
 * Keeps a small summary of each pour, so that no trend loads years of files. A summary is worked
 * out when it is read and found stale, so writing a record costs nothing more.
 */
@Injectable()
export class PourSummaries {
  private readonly running = new Map<string, Promise<void>>();

  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
  ) {}

  /** A stale summary is never given: its pour is left out, and counted as pending. */
  async read<Part extends keyof PourSummary>(
    plant: PlantSettings,
    part: Part,
    selection: PourSelection,
  ): Promise<Summarized<Part>> {
    const selected = await selectPours(this.database, plant.id, selection);
    const stale = selected.filter(({ stamp, keptStamp }) => stamp !== keptStamp);
    for (const pour of stale.slice(0, MAX_REFRESHED)) await this.refreshOnce(plant, pour);

    const pending = new Set(stale.slice(MAX_REFRESHED));
    const ready = selected.filter((pour) => !pending.has(pour)).reverse();
    const rows = (await this.database.pourSummary.findMany({
      where: { pourId: { in: ready.map(({ id }) => id) } },
      select: { pourId: true, [part]: true },
    })) as unknown as (PourSummary & { pourId: string })[];
    const summaries = new Map(rows.map((row) => [row.pourId, row[part]]));

    const pours = ready.flatMap(({ id, name, bedId, mixId }) => {
      const summary = summaries.get(id);
      return summary ? [{ pour: { id, name }, bedId, mixId, summary }] : [];
    });
    return { pours, pendingPours: pending.size, isCut: selected.length === selection.max };
  }

  /** One screen asks several questions at once, which all find the same pours stale. */
  private refreshOnce(plant: PlantSettings, pour: SelectedPour): Promise<void> {
    const key = `${pour.id} ${pour.stamp}`;
    const refresh =
      this.running.get(key) ?? this.refresh(plant, pour).finally(() => this.running.delete(key));
    this.running.set(key, refresh);
    return refresh;
  }

  /** The file is no older than the stamp, so a write in between only costs another refresh. */
  private async refresh(plant: PlantSettings, { id: pourId, stamp }: SelectedPour): Promise<void> {
    if (await this.database.pourSummary.count({ where: { pourId, stamp } })) return;
    const { file } = await this.files.load(this.database, plant, pourId);
    const summary: Record<keyof PourSummary, object> = {
      strength: summarizeStrength(file),
      elongation: summarizeElongation(file),
      camber: summarizeCamber(file),
    };
    const row = { stamp, ...summary };
    await this.database.pourSummary.upsert({
      where: { pourId },
      create: { pourId, ...row },
      update: row,
    });
  }
}
