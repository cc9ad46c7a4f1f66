import { type Actor, type Entry, Problem } from '@castbook/contracts';
import type { Receipt } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Clock } from '../platform/clock';
import { Database, type Queries } from '../platform/database/database';
import { isDeadlock, isDuplicate } from '../platform/database/errors';
import { Attachments } from './attachments';
import { canShareCommit, GroupCommit } from './group-commit';
import { LedgerTransaction, type Written } from './ledger-transaction';
import { PourFiles } from './pour-files';

type WriteListener = (written: Written, db: Queries) => Promise<void> | void;

type CommitListener = (written: Written) => void;

const ATTEMPTS = 3;

class Rehearsed extends Error {
  constructor(readonly result: unknown) {
    super('The transaction was only a dry run.');
  }
}

/** The one way to write. Nothing else inserts into the ledger or the lists. */
@Injectable()
export class Recorder {
  private readonly writeListeners: WriteListener[] = [];
  private readonly commitListeners: CommitListener[] = [];
  private readonly groups = new GroupCommit((actor, work) => this.transaction(actor, work));

  constructor(
    private readonly database: Database,
    private readonly attachments: Attachments,
    private readonly files: PourFiles,
    private readonly clock: Clock,
  ) {}

  /** Runs inside every write's transaction, for what must be stored with it or not at all. */
  onWrite(listener: WriteListener): void {
    this.writeListeners.push(listener);
  }

  /** Runs after this server has committed a write. It is lost in a crash, and must not throw. */
  onCommit(listener: CommitListener): void {
    this.commitListeners.push(listener);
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

  /** Does all that `transaction` would, and then rolls it back. */
  async rehearse<Result>(
    actor: Actor,
    work: (ledger: LedgerTransaction) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await this.transaction(actor, async (ledger) => {
        throw new Rehearsed(await work(ledger));
      });
    } catch (error) {
      if (error instanceof Rehearsed) return error.result as Result;
      throw error;
    }
  }

  private async attempt<Result>(
    actor: Actor,
    work: (ledger: LedgerTransaction) => Promise<Result>,
  ): Promise<Result> {
    const { result, written, loaded } = await this.database.$transaction(async (db) => {
      const now = this.clock.now().toISOString();
      const ledger = new LedgerTransaction(db, this.attachments, this.files, actor, now);
      const result = await work(ledger);
      const stored = await ledger.store();
      for (const each of stored.written) {
        for (const listener of this.writeListeners) await listener(each, db);
      }
      return { result, ...stored };
    });
    loaded.forEach((file) => this.files.keep(file));
    for (const each of written) this.commitListeners.forEach((listener) => listener(each));
    return result;
  }
}
