import { randomUUID } from 'node:crypto';
import type { LedgerCheckListing } from '@castbook/contracts';
import { HOUR_MS, say, type UnitSystem, wallClockOf } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { Jobs, type Queue } from '../../platform/jobs/jobs';
import { Alerts } from '../alerts/alerts';
import { Changes } from '../live/changes';
import { LedgerChecker, MAX_CHECK_MS } from './ledger-checker';

const MAX_LISTED = 10;
const NIGHT_HOUR = '01';

/** A server that is switched off at night still checks itself, once this long has passed. */
const MAX_UNCHECKED_MS = 36 * HOUR_MS;

/** Checks each plant every night, in its own zone, and whenever someone asks. */
@Injectable()
export class LedgerChecks {
  private readonly queue: Queue<{ id: string }>;

  constructor(
    private readonly database: Database,
    private readonly checker: LedgerChecker,
    private readonly alerts: Alerts,
    private readonly changes: Changes,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    const options = { retries: 1, timeoutSeconds: MAX_CHECK_MS / 1000 };
    this.queue = jobs.queue('ledger-check', ({ id }) => this.run(id), options);
    jobs.schedule('ledger-checks-due', '20 * * * *', () => this.startThoseDue());
  }

  /** The latest first. */
  async list(plantId: string): Promise<LedgerCheckListing[]> {
    const rows = await this.database.ledgerCheck.findMany({
      where: { plantId },
      omit: { plantId: true },
      orderBy: { startedAt: 'desc' },
      take: MAX_LISTED,
    });
    return rows.map(({ startedAt, finishedAt, ...row }) => ({
      ...row,
      startedAt: startedAt.toISOString(),
      finishedAt: finishedAt?.toISOString() ?? null,
      isRunning: !finishedAt && this.ageOf(startedAt) < MAX_CHECK_MS,
    }));
  }

  /** Does nothing while one is running. */
  async start(plantId: string): Promise<void> {
    if ((await this.list(plantId))[0]?.isRunning) return;
    const id = randomUUID();
    await this.database.$transaction(async (db) => {
      await db.ledgerCheck.create({
        data: { id, plantId, startedAt: this.clock.now(), faults: [] },
      });
      await this.queue.add(db, [{ data: { id } }]);
    });
  }

  async startThoseDue(): Promise<void> {
    const now = this.clock.now().toISOString();
    for (const { id, timeZone, createdAt } of await this.database.plant.findMany()) {
      const [last] = await this.list(id);
      const isNight = wallClockOf(now, timeZone).slice(11, 13) === NIGHT_HOUR;
      const isOverdue = this.ageOf(new Date(last?.startedAt ?? createdAt)) > MAX_UNCHECKED_MS;
      if (isNight || isOverdue) await this.start(id);
    }
  }

  private async run(id: string): Promise<void> {
    const { plantId } = await this.database.ledgerCheck.findUniqueOrThrow({ where: { id } });
    const plant = await this.database.plant.findUniqueOrThrow({ where: { id: plantId } });
    const found = await this.checker.check({ ...plant, units: plant.units as UnitSystem });
    if (found.faultCount > 0) await this.tell(plantId, id, found.faultCount);
    await this.database.ledgerCheck.update({
      where: { id },
      data: { ...found, finishedAt: this.clock.now() },
    });
    this.changes.announce({ plantId, projectIds: [] });
  }

  private tell(plantId: string, id: string, faultCount: number): Promise<void> {
    return this.alerts.raise({
      plantId,
      key: `ledger-check ${id}`,
      title: 'The ledger check found a fault',
      detail: say`The database was damaged or changed outside Castbook. Faults: ${faultCount}.`,
      href: '/audit/',
      roles: ['administrator', 'engineer'],
      isUrgent: true,
    });
  }

  private ageOf(time: Date): number {
    return this.clock.now().getTime() - time.getTime();
  }
}
