import { Problem, type Actor, type Entry } from '@castbook/contracts';
import type { Receipt } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Subject } from 'rxjs';
import { Clock } from '../clock';
import { Database, type Queries } from '../database/database';
import { isDeadlock, isDuplicate } from '../database/errors';
import { canShareCommit, GroupCommit } from './group-commit';
import { LedgerTransaction, type Preparer, type Written } from './ledger-transaction';
import { PourFiles } from './pour-files';

type WriteListener = (written: Written, db: Queries) => Promise<void> | void;

type Follower = (ledger: LedgerTransaction) => Promise<void>;

const ATTEMPTS = 3;

/** The one way to write. Nothing else inserts into the ledger or the lists. */
@Injectable()
export class Recorder {
  /** What this server has just committed. */
  readonly committed = new Subject<Written>();
  private readonly listeners: WriteListener[] = [];
  private readonly followers: Follower[] = [];
  private readonly preparers: Preparer[] = [];
  private readonly groups = new GroupCommit((actor, work) => this.transaction(actor, work));

  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
    private readonly clock: Clock,
  ) {}

  /** Runs inside every write's transaction, for what must be stored with it or not at all. */
  onWrite(listener: WriteListener): void {
    this.listeners.push(listener);
  }

  /** Runs before every write is stored, to add a definition that its records call for. */
  beforeStore(follower: Follower): void {
    this.followers.push(follower);
  }

  /** Runs before each entry for a pour is judged, to add what that entry must not be judged without. */
  beforeEntry(preparer: Preparer): void {
    this.preparers.push(preparer);
  }

  async record(actor: Actor, entry: Entry): Promise<Receipt> {
    const shared = canShareCommit(entry) ? await this.groups.join(actor, entry) : undefined;
    if (shared) return shared;
    const [receipt] = await this.recordAll(actor, [entry]);
    return receipt as Receipt;
  }

  /** All of them, or none. */
  async recordAll(actor: Actor, entries: Entry[]): Promise<Receipt[]> {
    const committed = await this.transaction(actor, async (ledger) => {
      for (const entry of entries) await ledger.add(entry);
      return ledger;
    });
    return entries.map((entry) => committed.receipt(entry));
  }

  /** `work` is run again if the transaction deadlocks, so it must do nothing outside it. */
  async transaction<Result>(
    actor: Actor,
    work: (ledger: LedgerTransaction) => Promise<Result>,
  ): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.attempt(actor, work);
      } catch (error) {
        if (isDuplicate(error)) throw new Problem('conflict', 'This id or name is in use already.');
        if (!isDeadlock(error) || attempt === ATTEMPTS) throw error;
      }
    }
  }

  private async attempt<Result>(
    actor: Actor,
    work: (ledger: LedgerTransaction) => Promise<Result>,
  ): Promise<Result> {
    const { result, written, loaded } = await this.database.$transaction(async (db) => {
      const ledger = new LedgerTransaction(
        db,
        this.files,
        actor,
        this.clock.now().toISOString(),
        this.preparers,
      );
      const result = await work(ledger);
      for (const follower of this.followers) await follower(ledger);
      const stored = await ledger.store();
      for (const each of stored.written) {
        for (const listener of this.listeners) await listener(each, db);
      }
      return { result, ...stored };
    });
    loaded.forEach((file) => this.files.keep(file));
    written.forEach((each) => this.committed.next(each));
    return result;
  }
}
