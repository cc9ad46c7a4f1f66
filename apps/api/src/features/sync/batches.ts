import {
  type Actor,
  detailsOf,
  type Entry,
  Problem,
  type ProblemDetails,
  type Sync,
  type SyncAnswer,
  type SyncReply,
} from '@castbook/contracts';
import { answerOf, kindNamed, type PlantRecord } from '@castbook/records';
import { Injectable, Logger } from '@nestjs/common';
import { canShareCommit } from '../../ledger/group-commit';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { recordWithId } from '../../ledger/rows';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { isDatabaseAway, isDeadlock, isDiskFull } from '../../platform/database/errors';
import { asFirstSent, parseQueued } from './admit-queued';
import { TabletKeys } from './tablet-keys';

/** How long a batch waits for one pour while it holds others. Another tablet's batch takes less. */
const TIMEOUT_MS = 1000;

const FAULT: ProblemDetails = {
  code: 'fault',
  message:
    "Castbook ran into a fault of its own with this entry. The server's log has the details.",
};

function refusalOf(id: string, error: unknown): SyncAnswer {
  const details = detailsOf(error);
  if (!details) throw error;
  return { id, error: details };
}

/** The record of an entry that has been sent before. */
async function firstSent(
  ledger: LedgerTransaction,
  entry: Entry,
): Promise<PlantRecord | undefined> {
  if (!entry.pourId) return recordWithId(ledger.db, entry.id);
  if (isOfCylinders(entry)) await ledger.lockWithBorrowers(entry.pourId);
  return (await ledger.file(entry.pourId)).record(entry.id);
}

async function add(ledger: LedgerTransaction, entry: Entry): Promise<SyncAnswer> {
  try {
    await ledger.add(asFirstSent(entry, await firstSent(ledger, entry)));
    return answerOf(ledger.receipt(entry));
  } catch (error) {
    return refusalOf(entry.id, error);
  }
}

async function addAll(ledger: LedgerTransaction, entries: Entry[]): Promise<SyncAnswer[]> {
  const answers: SyncAnswer[] = [];
  for (const entry of entries) answers.push(await add(ledger, entry));
  return answers;
}

function isOfCylinders(entry: Entry): boolean {
  const kind = kindNamed(entry.kind);
  return kind.scope === 'pour' && kind.step === 'cylinders';
}

function inRuns(entries: Entry[]): Entry[][] {
  const runs: Entry[][] = [];
  for (const entry of entries) {
    const run = runs.at(-1);
    if (run && run[0]?.pourId === entry.pourId) run.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

/** Each pour's entries go in a transaction of their own. Order matters across pours only for a shared set, and for the lab's tests. */
function byPour(entries: Entry[]): Entry[][] {
  if (entries.some((entry) => !entry.pourId || isOfCylinders(entry))) return inRuns(entries);
  const pourIds = new Set(entries.map(({ pourId }) => pourId));
  return [...pourIds].map((id) => entries.filter(({ pourId }) => pourId === id));
}

/** Takes the entries that waited on a tablet, and answers for each. */
@Injectable()
export class Batches {
  private readonly logger = new Logger('Fault');

  constructor(
    private readonly database: Database,
    private readonly recorder: Recorder,
    private readonly keys: TabletKeys,
    private readonly clock: Clock,
  ) {}

  async take(
    sender: Actor,
    { author: claimed, lastRecordedId, entries }: Sync,
  ): Promise<SyncReply> {
    const serverTime = this.clock.now().toISOString();
    const author = await this.proven(sender, claimed);
    if (lastRecordedId && (await this.missing(author, [lastRecordedId])).length > 0) {
      return { serverTime, lacksEarlier: true, answers: [] };
    }
    return { serverTime, answers: await this.answer(author, entries) };
  }

  async missing({ plant }: Actor, ids: string[]): Promise<string[]> {
    const rows = await this.database.ledgerEntry.findMany({
      where: { plantId: plant.id, id: { in: ids } },
      select: { id: true },
    });
    const held = new Set(rows.map((row) => row.id));
    return ids.filter((id) => !held.has(id));
  }

  private async proven(sender: Actor, claimed: Sync['author']): Promise<Actor> {
    if (!claimed) return sender;
    const isClaimed = ({ id, plant }: Actor): boolean =>
      id === claimed.id && plant.id === claimed.plantId;
    if (isClaimed(sender)) return sender;
    const isHere = claimed.plantId === sender.plant.id;
    const found = isHere && claimed.key ? await this.keys.find(claimed.key) : undefined;
    if (found && isClaimed(found.holder)) return found.holder;
    const message = 'The author of these entries must sign in on this device to send them.';
    throw new Problem('forbidden', message, { field: 'author' });
  }

  private async answer(author: Actor, sent: Sync['entries']): Promise<SyncAnswer[]> {
    const answers: SyncAnswer[] = [];
    const places = new Map<Entry, number>();
    sent.forEach((each, place) => {
      try {
        places.set(parseQueued(each), place);
      } catch (error) {
        answers[place] = refusalOf(each.id, error);
      }
    });
    const keep = (entries: Entry[], given: SyncAnswer[]): void =>
      entries.forEach(
        (entry, n) => (answers[places.get(entry) as number] = given[n] as SyncAnswer),
      );

    const entries = [...places.keys()];
    const together = await this.recordTogether(author, entries);
    if (together) keep(entries, together);
    else for (const ofPour of byPour(entries)) keep(ofPour, await this.record(author, ofPour));
    return answers;
  }

  /** Measurements on several pours share one transaction. Undefined if that cannot be done now. */
  private async recordTogether(author: Actor, entries: Entry[]): Promise<SyncAnswer[] | undefined> {
    const pourIds = [...new Set(entries.flatMap(({ pourId }) => pourId ?? []))];
    if (pourIds.length < 2 || !entries.every(canShareCommit)) return undefined;
    try {
      return await this.recorder.transaction(author, async (ledger) => {
        await ledger.lock(pourIds, TIMEOUT_MS);
        return addAll(ledger, entries);
      });
    } catch (error) {
      if (isDatabaseAway(error)) throw error;
      return undefined;
    }
  }

  private async record(author: Actor, entries: Entry[]): Promise<SyncAnswer[]> {
    try {
      return await this.recorder.transaction(author, (ledger) => addAll(ledger, entries));
    } catch (error) {
      // These pass, and are no entry's fault, so the tablet keeps all of them waiting.
      if (isDatabaseAway(error) || isDiskFull(error) || isDeadlock(error)) throw error;
      return entries.length > 1 ? this.recordOneByOne(author, entries) : this.blame(entries, error);
    }
  }

  private async recordOneByOne(author: Actor, entries: Entry[]): Promise<SyncAnswer[]> {
    const answers: SyncAnswer[] = [];
    for (const entry of entries) answers.push(...(await this.record(author, [entry])));
    return answers;
  }

  private blame(entries: Entry[], error: unknown): SyncAnswer[] {
    const details = detailsOf(error);
    if (!details) this.logger.error(error instanceof Error ? error.stack : error);
    return entries.map(({ id }) => ({ id, error: details ?? FAULT }));
  }
}
