import type { PlantSettings } from '@castbook/contracts';
import { DAY_MS, isSameExcursion, MINUTE_MS, type UnitSystem } from '@castbook/engine';
import {
  cureVerdictKind,
  cureVerdictOf,
  isOf,
  judgeCureInput,
  type JudgedCure,
  liveCureInput,
  liveSensorKind,
  placingKind,
  type PourFile,
  pourLimits,
  projectsOf,
  pulledOutKind,
  releasedAt,
  releaseKind,
  sensorKind,
} from '@castbook/records';
import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { Written } from '../../../ledger/ledger-transaction';
import {
  latestOf,
  liveSensorsAt,
  liveSensorsOf,
  sealReadings,
  type Waiting,
  waitingFor,
} from '../../../ledger/live-readings';
import { PourFiles } from '../../../ledger/pour-files';
import { Recorder } from '../../../ledger/recorder';
import { Clock } from '../../../platform/clock';
import { Database, type Prisma, type Queries } from '../../../platform/database/database';
import { Jobs } from '../../../platform/jobs/jobs';
import { Alerts } from '../../alerts/alerts';
import { Changes } from '../../live/changes';
import { brokenLimitAlerts, headingAlerts, silenceAlerts } from './cure-alerts';
import { OneAtATime } from './one-at-a-time';

const BATCH_MS = 15 * MINUTE_MS;
/** How long after release a pour's sensors are still looked at without being heard from. */
const WATCHED_AFTER_RELEASE_MS = 3 * DAY_MS;
const SEALED_KEPT_MS = 30 * DAY_MS;

const WINDOW_KINDS = [liveSensorKind, placingKind, releaseKind, pulledOutKind].map(
  ({ name }) => name,
);

/** Follows the cures that have live sensors: seals their readings into the ledger, and raises alerts. */
@Injectable()
export class CureWatch implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger('Live sensors');
  private readonly reviews = new OneAtATime();

  constructor(
    private readonly database: Database,
    private readonly recorder: Recorder,
    private readonly files: PourFiles,
    private readonly alerts: Alerts,
    private readonly changes: Changes,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    this.jobs.schedule('watch-cures', '* * * * *', () => this.sweep(), { timeoutSeconds: 120 });
    this.jobs.schedule('drop-sealed-readings', '20 9 * * *', () => this.dropSealed());
    this.recorder.onWrite((written, db) => this.alertOfBrokenLimits(written, db));
    this.recorder.onCommit(({ file, records }) => {
      const movesWindow = records.some(({ kind }) => WINDOW_KINDS.includes(kind));
      if (movesWindow && file?.latest(liveSensorKind)) void this.review(file.plant, file.id);
    });
  }

  onModuleDestroy(): Promise<void> {
    return this.reviews.finish();
  }

  /** Never throws: the readings are stored, and the next sweep takes up what is left undone. */
  async heardFrom(
    plantId: string,
    readings: { sensorId: string; at: string | Date }[],
  ): Promise<void> {
    const earliest = Math.min(...readings.map(({ at }) => new Date(at).getTime()));
    const sensorIds = [...new Set(readings.map(({ sensorId }) => sensorId))];
    const uses = { some: { definitionId: { in: sensorIds } } };
    await this.reviewAll({ plantId, uses }, earliest).catch((error) => this.report(error));
  }

  /** Seals the batches that are due, and finds the sensors that have fallen silent. */
  sweep(): Promise<void> {
    const uses = { some: { definition: { kind: sensorKind.name } } };
    return this.reviewAll({ uses }, this.clock.now().getTime());
  }

  private async reviewAll(where: Prisma.PourWhereInput, at: number): Promise<void> {
    const justReleased = { releasedAt: { gt: new Date(at - WATCHED_AFTER_RELEASE_MS) } };
    const pours = await this.database.pour.findMany({
      where: { ...where, OR: [{ stage: { in: ['stressing', 'curing'] } }, justReleased] },
      select: { id: true, plant: true },
    });
    for (const pour of pours) {
      const { id, name, timeZone, units, isSample } = pour.plant;
      await this.review({ id, name, timeZone, isSample, units: units as UnitSystem }, pour.id);
    }
  }

  private review(plant: PlantSettings, pourId: string): Promise<void> {
    return this.reviews.run(pourId, () =>
      this.look(plant, pourId).catch((error) => this.report(error)),
    );
  }

  private async look(plant: PlantSettings, pourId: string): Promise<void> {
    const actor = liveSensorsAt(plant);
    // A batch that is sealed between these two reads is only found again at the next look.
    const file = await this.files.read(actor, pourId);
    if (liveSensorsOf(file).length === 0) return;
    const waiting = await waitingFor(this.database, file);
    const seal = (): Promise<void> =>
      this.recorder.transaction(actor, (ledger) => sealReadings(ledger, pourId));
    if (releasedAt(file)) return waiting.length > 0 ? seal() : undefined;

    const projectIds = projectsOf(file).map(({ id }) => id);
    this.changes.announce({ plantId: plant.id, pourId, projectIds });
    const input = liveCureInput(file, waiting);
    if (!input) return;
    const judged = judgeCureInput(input, pourLimits(file));
    if (this.isDue(file, waiting, judged)) await seal();

    const now = this.clock.now().getTime();
    const silences = silenceAlerts(file, await latestOf(this.database, file), now);
    for (const alert of [...headingAlerts(file, input, judged, now), ...silences]) {
      await this.alerts.raise(alert);
    }
  }

  private isDue(file: PourFile, waiting: Waiting[], { excursions }: JudgedCure): boolean {
    const known = cureVerdictOf(file)?.body.data.excursions ?? [];
    const hasBroken = excursions.some((each) => !known.some((old) => isSameExcursion(each, old)));
    const dueSince = this.clock.now().getTime() - BATCH_MS;
    return waiting.some(({ since }) => hasBroken || since.getTime() <= dueSince);
  }

  private async alertOfBrokenLimits({ file, records }: Written, db: Queries): Promise<void> {
    const verdicts = records.filter((record) => isOf(cureVerdictKind, record));
    if (verdicts.length === 0 || !file?.latest(liveSensorKind)) return;
    for (const alert of verdicts.flatMap((verdict) => brokenLimitAlerts(verdict, file))) {
      await this.alerts.raise(alert, db);
    }
  }

  /** A reading that no pour has taken is never dropped, since its pour may be named later. */
  private async dropSealed(): Promise<void> {
    const receivedAt = { lt: new Date(this.clock.now().getTime() - SEALED_KEPT_MS) };
    await this.database.sensorReading.deleteMany({
      where: { receivedAt, sealedIn: { isEmpty: false } },
    });
  }

  private report(error: unknown): void {
    this.logger.error(error instanceof Error ? error.stack : error);
  }
}
