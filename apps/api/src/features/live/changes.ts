import { projectsOf } from '@castbook/records';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Client } from 'pg';
import { Subject } from 'rxjs';
import type { Written } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { Config } from '../../platform/config';
import { Database } from '../../platform/database/database';

/** Says only where to look again. What is there is fetched with the reader's own permission. */
export interface Change {
  plantId: string;
  pourId?: string;
  /** The projects whose inspectors may hear of it. */
  projectIds: string[];
}

const CHANNEL = 'castbook_changes';
const GATHERING_MS = 200;
const RECONNECT_MS = 2000;

function changeOf({ plantId, file, records }: Written): Change {
  const everyProject = file ? projectsOf(file).map((project) => project.id) : [];
  const projectIds = records.flatMap((record) => record.projectId ?? everyProject);
  return { plantId, pourId: file?.id, projectIds: [...new Set(projectIds)].slice(0, 100) };
}

/** Carries word of changes between servers, through PostgreSQL's LISTEN and NOTIFY. */
@Injectable()
export class Changes implements OnModuleInit, OnModuleDestroy {
  readonly heard = new Subject<Change>();
  private readonly gathered = new Set<string>();
  private listener?: Client;
  private isClosed = false;

  constructor(
    private readonly config: Config,
    private readonly database: Database,
    private readonly recorder: Recorder,
  ) {}

  async onModuleInit(): Promise<void> {
    this.recorder.onCommit((written) => this.announce(changeOf(written)));
    await this.listen();
  }

  async onModuleDestroy(): Promise<void> {
    this.isClosed = true;
    this.heard.complete();
    await this.listener?.end();
  }

  /** Sent after the commit and in batches, because NOTIFY makes commits wait for each other. */
  announce(change: Change): void {
    if (this.gathered.size === 0) setTimeout(() => void this.send(), GATHERING_MS).unref();
    this.gathered.add(JSON.stringify(change));
  }

  private async send(): Promise<void> {
    const changes = [...this.gathered];
    this.gathered.clear();
    if (this.isClosed) return;
    // A lost announcement loses no record: screens also fetch again when they regain focus.
    await this.database
      .$executeRaw`SELECT pg_notify(${CHANNEL}, change) FROM unnest(${changes}::text[]) AS change`.catch(
      () => undefined,
    );
  }

  private async listen(): Promise<void> {
    if (this.isClosed) return;
    const listener = new Client(this.config.databaseUrl);
    this.listener = listener;
    listener.on('error', () => void listener.end());
    listener.once('end', () => setTimeout(() => void this.listen(), RECONNECT_MS).unref());
    listener.on('notification', ({ payload = '' }) => this.heard.next(JSON.parse(payload)));
    try {
      await listener.connect();
      await listener.query(`LISTEN ${CHANNEL}`);
    } catch {
      await listener.end();
    }
  }
}
