import { type Actor, type BinderDates, type BinderSize, usualPaperOf } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import {
  aggregateSourceKind,
  instrumentKind,
  LAB_KINDS,
  materialLotKind,
  mixKind,
  originalIdOf,
  type PlantRecord,
  type PourDigest,
  routineTaskKind,
  steelLotKind,
  strandPackKind,
  verdictOf,
} from '@castbook/records';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { labRecordsOf } from '../../ledger/lab-records';
import { PourFiles } from '../../ledger/pour-files';
import { recordFrom } from '../../ledger/rows';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { WorkerPool } from '../../platform/workers/worker-pool';
import { MaterialNonconformances } from '../gradings/material-nonconformances';
import type { BinderContents } from '../reports/binder/contents';
import { Printer } from '../reports/printer';
import type { Reader } from '../reports/reports';
import { historiesOf } from '../routine/routine-facts';
import { Routines } from '../routine/routines';
import { AuditReadiness, KINDS_AUDITED } from './audit-readiness';
import { poursOf, refuseTooLarge, sizeOf } from './binder-size';
import type { DigestJob } from './digest.worker';
import { everyPage } from './every-page';
import { during, type Period, periodOf } from './period';

const KINDS_PRINTED = [
  ...KINDS_AUDITED,
  aggregateSourceKind,
  instrumentKind,
  materialLotKind,
  mixKind,
  routineTaskKind,
  steelLotKind,
  strandPackKind,
];

/** Long enough to read the next pour. */
const IDLE_TIMEOUT_MS = 5000;

/** Gathers the plant's records of some dates, and has them printed. */
@Injectable()
export class Binders implements OnModuleDestroy {
  private readonly digester = new WorkerPool<DigestJob, PourDigest>('binder/digest', {
    idleTimeout: IDLE_TIMEOUT_MS,
  });

  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
    private readonly readiness: AuditReadiness,
    private readonly routines: Routines,
    private readonly ofMaterials: MaterialNonconformances,
    private readonly printer: Printer,
    private readonly clock: Clock,
  ) {}

  async size({ plant }: Actor, dates: BinderDates): Promise<BinderSize> {
    const size = await sizeOf(this.database, plant.id, periodOf(dates, plant));
    refuseTooLarge(size);
    return size;
  }

  async print({ actor, origin, paper }: Reader, dates: BinderDates): Promise<Uint8Array> {
    const { plant, units } = actor;
    await this.size(actor, dates);
    const period = periodOf(dates, plant);
    const madeAt = this.clock.now().toISOString();
    const contents: BinderContents = {
      dates,
      readiness: await this.readiness.today(actor),
      missed: await this.routines.missed(actor, dates),
      definitions: await historiesOf(this.database, plant.id, KINDS_PRINTED),
      labRecords: await this.labRecords(plant.id, period),
      failedLabRecords: await this.failedLabRecords(plant.id, period),
      gradingNonconformances: await everyPage((query) => this.ofMaterials.page(actor, query)),
      pours: await this.digests(actor, period, madeAt),
    };
    const [pdf] = await this.printer.print({
      settings: { plant, units, origin, madeAt, paper: paper ?? usualPaperOf(plant) },
      files: [],
      orders: [{ type: 'binder', contents }],
    });
    if (!pdf) throw new Error('The printer gave no document.');
    return pdf;
  }

  onModuleDestroy(): Promise<void> {
    return this.digester.close();
  }

  private async labRecords(plantId: string, period: Period): Promise<PlantRecord[]> {
    const ofEachKind: PlantRecord[][] = [];
    for (const kind of LAB_KINDS) {
      ofEachKind.push((await labRecordsOf(this.database, plantId, kind, period)).reverse());
    }
    return ofEachKind.flat();
  }

  /** The last version of each that failed. */
  private async failedLabRecords(plantId: string, period: Period): Promise<PlantRecord[]> {
    const kind = { in: LAB_KINDS.map(({ name }) => name) };
    const rows = await this.database.ledgerEntry.findMany({
      where: { plantId, kind, measuredAt: during(period) },
      orderBy: [{ measuredAt: 'asc' }, { position: 'asc' }],
    });
    const failed = rows.map(recordFrom).filter((record) => verdictOf(record) === 'fail');
    return [...new Map(failed.map((record) => [originalIdOf(record), record])).values()];
  }

  /** One file at a time, and past the cache, which is for today's work. */
  private async digests({ plant }: Actor, period: Period, now: Instant): Promise<PourDigest[]> {
    const digests: PourDigest[] = [];
    for (const id of await poursOf(this.database, plant.id, period)) {
      const { file } = await this.files.load(this.database, plant, id);
      digests.push(await this.digester.run({ file: file.toJSON(), now }));
    }
    return digests;
  }
}
