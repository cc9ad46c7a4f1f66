import { type BackupReason, type BackupStatus, Problem } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import {
  Injectable,
  Logger,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { Client } from 'pg';
import { Clock } from '../../platform/clock';
import { Config } from '../../platform/config';
import { Database } from '../../platform/database/database';
import { isDiskFull } from '../../platform/database/errors';
import { BackupFolder } from './backup-folder';
import { isNightlyDue, isStale } from './schedule';

const CHECK_EVERY_MS = 15 * MINUTE_MS;

@Injectable()
export class Backups implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('Backups');
  private readonly files?: BackupFolder;
  private readonly keepDays: number;
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  private failure?: string;

  constructor(
    private readonly config: Config,
    private readonly database: Database,
    private readonly clock: Clock,
  ) {
    this.files = config.backups && new BackupFolder(config.backups.folder);
    this.keepDays = config.backups?.keepDays ?? 0;
  }

  onApplicationBootstrap(): void {
    if (this.keepDays === 0) return;
    this.timer = setInterval(() => void this.start('nightly'), CHECK_EVERY_MS).unref();
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    await this.running;
  }

  async status(): Promise<BackupStatus> {
    const running = this.running !== undefined;
    let { failure } = this;
    const listed = await this.files?.list().catch((error: Error) => {
      failure ??= error.message;
    });
    const backups = listed ?? [];
    const last = backups[0]?.takenAt ?? (await this.firstPlant())?.createdAt.toISOString();
    const stale = last !== undefined && isStale(last, this.clock.now());
    return {
      folder: this.files?.folder,
      keepDays: this.keepDays,
      stale,
      running,
      failure,
      backups,
      hasPassphrase: Boolean(this.config.backupPassphrase),
      sharedBytes: listed ? await this.files?.sharedBytes() : undefined,
    };
  }

  /** Answers at once, because a large plant's backup outlasts a request. */
  startByHand(): Promise<BackupStatus> {
    if (!this.files) throw new Problem('conflict', 'This server has no folder for backups.');
    void this.start('manual');
    return this.status();
  }

  /** A nightly one is made only if it is due. Never rejects: a failure shows in the status. */
  start(reason: BackupReason): Promise<void> {
    return (this.running ??= this.run(reason)
      .catch((error: Error) => {
        this.failure = isDiskFull(error) ? 'The disk is full.' : error.message;
        this.logger.error(`The backup failed. ${this.failure}`);
      })
      .finally(() => (this.running = undefined)));
  }

  private async run(reason: BackupReason): Promise<void> {
    if (!this.files) return;
    // Servers that share a database take turns. If they share the folder too, one backup serves.
    const turn = new Client(this.config.databaseUrl).on('error', () => undefined);
    try {
      await turn.connect();
      await turn.query("SELECT pg_advisory_lock(hashtext('castbook backup'))");
      if (reason === 'nightly' && !(await this.isDue(this.files))) return;
      // Whoever asks for a backup expects one file that they can carry away.
      const shares = reason === 'nightly' && !this.config.backups?.areWhole;
      await this.files.add(this.config, reason, { now: this.clock.now(), shares });
      await this.files.prune(this.keepDays, this.config.backupPassphrase);
      this.failure = undefined;
    } finally {
      await turn.end();
    }
  }

  private async isDue(files: BackupFolder): Promise<boolean> {
    const plant = await this.firstPlant();
    if (!plant) return false;
    const now = this.clock.now();
    // One that is dated in the future, by a clock that was wrong, must not stop the rest.
    const last = (await files.list()).find(
      ({ reason, takenAt }) => reason === 'nightly' && takenAt <= now.toISOString(),
    );
    return isNightlyDue(last?.takenAt ?? plant.createdAt.toISOString(), now, plant.timeZone);
  }

  /** The sample plant alone is not worth backing up, or warning about. */
  private firstPlant(): Promise<{ createdAt: Date; timeZone: string } | null> {
    return this.database.plant.findFirst({
      where: { isSample: false },
      orderBy: { createdAt: 'asc' },
    });
  }
}
