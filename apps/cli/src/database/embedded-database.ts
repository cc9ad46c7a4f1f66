import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import { codeOf, CommandError, messageOf } from '../exit';
import { freePort } from '../free-port';
import { Cluster } from './cluster';
import { connect, LOCKS, tryLock } from './connect';

const RETRY_MS = 250;
const MAX_FAILED_STARTS = 12;
const MAX_RECOVERY_MS = 600_000;

export interface EmbeddedOptions {
  /** Refuse if another process has opened the folder this way too. */
  serving?: boolean;
  /** False turns fsync off. Only for data that will be thrown away. */
  durable?: boolean;
}

/**
 * One process's use of the PostgreSQL in a folder. The first user starts it, later ones join it,
 * and the last to leave stops it. Users are counted by advisory locks, which a killed process
 * cannot leave behind.
 */
export class EmbeddedDatabase {
  private port?: number;
  private client?: Client;
  private rejoining?: Promise<void>;
  private closed = false;

  private constructor(
    private readonly cluster: Cluster,
    private readonly serving: boolean,
  ) {}

  static async open(folder: string, options: EmbeddedOptions = {}): Promise<EmbeddedDatabase> {
    const cluster = new Cluster(folder, options.durable);
    if (!cluster.exists()) await cluster.create();
    const database = new EmbeddedDatabase(cluster, options.serving ?? false);
    await database.join();
    return database;
  }

  get url(): string {
    return this.cluster.url(this.port ?? 0);
  }

  /** True if this was the last user, so that PostgreSQL has stopped. */
  async close(): Promise<boolean> {
    this.closed = true;
    await this.rejoining;
    // It may have been closed just as PostgreSQL came back, before it had joined again.
    if (!this.client && this.cluster.runningPort()) await this.attach().catch(() => undefined);
    const { client } = this;
    if (!client) return false;
    this.client = undefined;
    try {
      await client.query('SELECT pg_advisory_unlock_all()');
      const isLast = await tryLock(client, LOCKS.inUse);
      if (isLast) await this.cluster.stop();
      return isLast;
    } finally {
      await client.end();
    }
  }

  /** Tries again while PostgreSQL recovers from a crash, or another user starts or stops it. */
  private async join(): Promise<void> {
    const deadline = Date.now() + MAX_RECOVERY_MS;
    for (let failures = 0; !this.closed; await sleep(RETRY_MS)) {
      try {
        return await this.attach();
      } catch (error) {
        if (error instanceof CommandError) throw error;
        if (codeOf(error) === 'ECONNREFUSED') this.cluster.dropLockFromBeforeBoot();
        const isRecovering = codeOf(error) === '57P03';
        if (!isRecovering) failures += 1;
        if (failures >= MAX_FAILED_STARTS || Date.now() > deadline) throw this.explain(error);
      }
    }
  }

  private async attach(): Promise<void> {
    let port = this.cluster.runningPort();
    if (port === undefined) {
      // After a crash it must come back where the open pools expect it.
      port = this.port ?? (await freePort());
      await this.cluster.start(port);
    }
    const client = await connect(this.cluster.url(port));
    try {
      await client.query(`SELECT pg_advisory_lock_shared(${LOCKS.inUse})`);
      if (this.serving && !(await tryLock(client, LOCKS.serving))) {
        throw new CommandError(
          'Castbook is already running on this data folder. Stop it, or give another --data.',
        );
      }
    } catch (error) {
      await client.end();
      throw error;
    }
    this.port = port;
    this.client = client;
    client.once('end', () => {
      this.client = undefined;
      if (this.serving && !this.closed) this.rejoining = this.rejoin();
    });
  }

  private async rejoin(): Promise<void> {
    console.error('The database stopped. Starting it again.');
    while (!this.closed && !this.client) {
      await this.join().catch(async (error: unknown) => {
        console.error(messageOf(error));
        await sleep(RETRY_MS * MAX_FAILED_STARTS);
      });
    }
  }

  private explain(error: unknown): CommandError {
    const { logFile } = this.cluster;
    const log = fs.existsSync(logFile) ? fs.readFileSync(logFile, 'utf8').trim().split('\n') : [];
    const lines = [`The database did not start: ${messageOf(error)}`, `The end of ${logFile}:`];
    return new CommandError([...lines, ...log.slice(-5)].join('\n'));
  }
}
