import { setTimeout as sleep } from 'node:timers/promises';
import { Problem } from '@castbook/contracts';
import {
  Injectable,
  Logger,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import PgBoss from 'pg-boss';
import { Config } from '../config';
import type { Queries } from '../database/database';

export interface JobOptions {
  /** How often it is tried again after it throws. Each wait is about twice the one before. */
  retries?: number;
  firstRetrySeconds?: number;
  /** After this it is taken for lost, as when its server was killed, and is tried again. */
  timeoutSeconds?: number;
}

interface ScheduleOptions {
  timeZone?: string;
  /** It also runs once when a server starts. */
  atStart?: boolean;
}

export interface Job<Data> {
  /** A job whose id is in the queue already is not queued twice. */
  id?: string;
  data: Data;
}

export interface Queue<Data> {
  /** With a transaction's `db`, the jobs exist only if it commits. */
  add(db: Queries, jobs: Job<Data>[]): Promise<void>;
}

interface Declared extends JobOptions {
  name: string;
  schedule?: { cron: string } & Required<ScheduleOptions>;
  run(data: unknown): Promise<void>;
}

const RESTART_MS = 2000;
const STOP_TIMEOUT_MS = 5000;
const READY_TIMEOUT_MS = 30_000;

/**
 * Work that one of the servers does later, through pg-boss. A job may run twice, so it must be
 * safe to repeat. Declare queues and schedules in a constructor or in `onModuleInit`.
 *
 * pg-boss keeps a schema of its own, which backups and the drift check leave alone.
 */
@Injectable()
export class Jobs implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('Jobs');
  private readonly declared: Declared[] = [];
  private readonly closing = new AbortController();
  private started?: Promise<PgBoss | undefined>;

  constructor(private readonly config: Config) {}

  queue<Data extends object>(
    name: string,
    run: (data: Data) => Promise<void>,
    options: JobOptions = {},
  ): Queue<Data> {
    this.declared.push({ name, run, ...options });
    return { add: (db, jobs) => this.add(db, name, jobs) };
  }

  /** Runs on one server at each time of a cron line. A time when every server is down is skipped. */
  schedule(
    name: string,
    cron: string,
    run: () => Promise<void>,
    { timeZone = 'UTC', atStart = false, ...options }: JobOptions & ScheduleOptions = {},
  ): void {
    this.declared.push({
      name,
      run,
      schedule: { cron, timeZone, atStart },
      retries: 0,
      ...options,
    });
  }

  /** The server answers requests meanwhile. */
  onApplicationBootstrap(): void {
    this.started = this.keepStarting();
  }

  async onModuleDestroy(): Promise<void> {
    this.closing.abort();
    const boss = await this.started;
    await boss?.stop({ timeout: STOP_TIMEOUT_MS }).catch(() => undefined);
  }

  private async add(db: Queries, name: string, jobs: Job<object>[]): Promise<void> {
    if (jobs.length === 0) return;
    const boss = await Promise.race([
      this.started,
      sleep(READY_TIMEOUT_MS, undefined, { ref: false }),
    ]);
    if (!boss) throw new Problem('unavailable', 'The job queue is not running. Try again shortly.');
    const executeSql = async (sql: string, values: unknown[]): Promise<{ rows: [] }> => {
      await db.$executeRawUnsafe(sql, ...values.map((value) => value ?? null));
      return { rows: [] };
    };
    await boss.insert(
      jobs.map((job) => ({ name, ...job })),
      { db: { executeSql } },
    );
  }

  private async keepStarting(): Promise<PgBoss | undefined> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      const boss = new PgBoss({ connectionString: this.config.databaseUrl, max: 3 });
      boss.on('error', (error) => this.report('The queue', error));
      try {
        await boss.start();
        for (const declared of this.declared) await this.open(boss, declared);
        return boss;
      } catch (error) {
        // The database is away, or another server is making the same tables.
        this.report('Starting the queue', error);
        await boss.stop({ graceful: false }).catch(() => undefined);
        await sleep(RESTART_MS, undefined, { signal }).catch(() => undefined);
      }
    }
    return undefined;
  }

  private async open(boss: PgBoss, declared: Declared): Promise<void> {
    const { name, schedule, retries = 5, firstRetrySeconds = 5, timeoutSeconds = 900 } = declared;
    const queue: PgBoss.Queue = {
      name,
      // A schedule that falls behind keeps one run waiting, not one for each time missed.
      policy: schedule ? 'short' : 'standard',
      retryLimit: retries,
      retryDelay: firstRetrySeconds,
      retryBackoff: true,
      expireInSeconds: timeoutSeconds,
    };
    await ((await boss.getQueue(name))
      ? boss.updateQueue(name, queue)
      : boss.createQueue(name, queue));
    if (schedule) await boss.schedule(name, schedule.cron, {}, { tz: schedule.timeZone });
    if (schedule?.atStart) await boss.send(name, {});

    await boss.work(name, { pollingIntervalSeconds: schedule ? 10 : 1 }, async ([job]) => {
      try {
        await declared.run(job?.data);
      } catch (error) {
        this.report(name, error);
        throw error;
      }
    });
  }

  private report(what: string, error: unknown): void {
    if (this.closing.signal.aborted) return;
    this.logger.warn(`${what} failed: ${(error as Error | undefined)?.message}`);
  }
}
