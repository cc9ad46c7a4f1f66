import type { Actor } from '@castbook/contracts';
import { say } from '@castbook/engine';
import { Injectable, Logger } from '@nestjs/common';
import { LISTS_VERSION } from '../../ledger/index-pour';
import { operatorOf } from '../../ledger/operator';
import { Recorder } from '../../ledger/recorder';
import { Clock } from '../../platform/clock';
import { Database, type Queries } from '../../platform/database/database';
import { isDatabaseAway } from '../../platform/database/errors';
import { Jobs } from '../../platform/jobs/jobs';
import { Alerts } from '../alerts/alerts';
import { inspectorsOf } from '../alerts/audience';
import { followWrite, type Lapse, storeSummaries } from './store-summaries';

/** Few enough that the plant's own work does not wait for an upgrade. */
const POURS_IN_A_MINUTE = 200;

/** Keeps each cast piece's summary true, and tells people when one that has shipped is found wanting. */
@Injectable()
export class Summaries {
  private readonly logger = new Logger('Fault');

  constructor(
    private readonly database: Database,
    private readonly recorder: Recorder,
    private readonly alerts: Alerts,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    recorder.onWrite(async (written, db) =>
      this.tell(db, await followWrite(db, written, this.now())),
    );
    jobs.schedule('watch-summaries', '* * * * *', () => this.watch(), { atStart: true });
  }

  /** Works out again the summaries of a project that the clock or a revision has outdated. */
  async refresh(actor: Actor, projectId: string): Promise<void> {
    const pours = await this.database.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT pour.id FROM "Piece" p
      JOIN "Pour" pour ON pour.id = p."pourId" AND pour."placedAt" IS NOT NULL
      LEFT JOIN "PieceAudit" a ON a."pieceId" = p.id
      WHERE p."projectId" = ${projectId}::uuid AND (a."pieceId" IS NULL OR a."staleAt" <= ${this.clock.now()})`;
    for (const { id } of pours) await this.store(actor, id);
  }

  /** A planned test falls overdue with no record to say so, and an upgrade leaves old rows behind. */
  async watch(): Promise<void> {
    const pours = await this.database.$queryRaw<{ id: string; plantId: string }[]>`
      SELECT id, "plantId" FROM "Pour" WHERE "listsVersion" < ${LISTS_VERSION}
      UNION SELECT p."pourId", p."plantId" FROM "Piece" p
      LEFT JOIN "PieceAudit" a ON a."pieceId" = p.id
      WHERE p.status = 'shipped' AND (a."pieceId" IS NULL OR a."staleAt" <= ${this.clock.now()})
      LIMIT ${POURS_IN_A_MINUTE}`;
    for (const { id, plantId } of pours) {
      const plant = await this.database.plant.findUniqueOrThrow({ where: { id: plantId } });
      await this.store(operatorOf(plant), id).catch((error: Error) => {
        if (isDatabaseAway(error)) throw error;
        // One damaged pour must not keep the others waiting. The ledger check reports it.
        this.logger.error(`Pour ${id} cannot be read: ${error.message}`);
      });
    }
  }

  private store(actor: Actor, pourId: string): Promise<void> {
    return this.recorder.transaction(actor, async (ledger) => {
      const { db } = ledger;
      const file = await ledger.file(pourId);
      const lapses = await storeSummaries(db, file, this.now());
      const { listsVersion } = await db.pour.findUniqueOrThrow({ where: { id: pourId } });
      // What new rules find in old records is listed for the engineer, and raises no alarm.
      if (listsVersion < LISTS_VERSION) await ledger.reindex(pourId);
      else await this.tell(db, lapses);
    });
  }

  private async tell(db: Queries, lapses: Lapse[]): Promise<void> {
    for (const { file, piece, reasons } of lapses) {
      const alert = {
        plantId: file.plant.id,
        key: `lapsed:${piece.id}:${file.records.length}`,
        title: `${piece.name} has shipped, and is not certified`,
        detail: say`${reasons}`,
        href: `/piece/?id=${piece.id}`,
        roles: ['engineer' as const, inspectorsOf(piece.project.id)],
        isUrgent: true,
      };
      await this.alerts.raise(alert, db);
    }
  }

  private now(): string {
    return this.clock.now().toISOString();
  }
}
