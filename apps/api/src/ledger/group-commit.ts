import { setTimeout as sleep } from 'node:timers/promises';
import { type Actor, detailsOf, type Entry } from '@castbook/contracts';
import {
  canBeSynced,
  isMilestone,
  kindNamed,
  linePlaceKind,
  pourPlanKind,
  type Receipt,
} from '@castbook/records';
import { isDatabaseAway } from '../platform/database/errors';
import type { LedgerTransaction } from './ledger-transaction';

type Work = (ledger: LedgerTransaction) => Promise<LedgerTransaction>;

type PourEntry = Entry & { pourId: string };

interface Member {
  actor: Actor;
  entry: PourEntry;
  resolve(receipt?: Receipt): void;
  reject(error: unknown): void;
}

const MAX_GROUP_SIZE = 64;

/** How long a group waits for a lock, and how long the next group waits for it. */
const TIMEOUT_MS = 100;

/** A measurement. A plan claims names and pieces across pours, and a milestone adds to its pour. */
export function canShareCommit(entry: Entry): entry is PourEntry {
  const kind = kindNamed(entry.kind);
  const isPlan = kind === pourPlanKind || kind === linePlaceKind;
  return entry.pourId !== undefined && canBeSynced(kind) && !isPlan && !isMilestone(entry);
}

/**
 * Measurements that arrive while a plant's last ones are being stored share the next transaction,
 * and so its round trips and its fsync. Each is still judged in turn, and answered after the commit.
 */
export class GroupCommit {
  /** By plant. A plant is listed while it has a group under way. */
  private readonly waiting = new Map<string, Member[]>();

  constructor(
    private readonly transaction: (actor: Actor, work: Work) => Promise<LedgerTransaction>,
  ) {}

  /** Undefined if its group failed, as when one of the pours is busy. It must then go alone. */
  join(actor: Actor, entry: PourEntry): Promise<Receipt | undefined> {
    return new Promise((resolve, reject) => {
      const member = { actor, entry, resolve, reject };
      const queue = this.waiting.get(actor.plant.id);
      if (queue) queue.push(member);
      else void this.serve(actor.plant.id, [member]);
    });
  }

  private async serve(plantId: string, queue: Member[]): Promise<void> {
    this.waiting.set(plantId, queue);
    while (queue.length > 0) {
      const committed = this.commit(queue.splice(0, MAX_GROUP_SIZE));
      await Promise.race([committed, sleep(TIMEOUT_MS, undefined, { ref: false })]);
    }
    this.waiting.delete(plantId);
  }

  private async commit(group: Member[]): Promise<void> {
    const refusals = new Map<Member, unknown>();
    const addAll: Work = async (ledger) => {
      refusals.clear();
      await ledger.lock(
        group.map(({ entry }) => entry.pourId),
        TIMEOUT_MS,
      );
      for (const member of group) {
        await ledger.add(member.entry, member.actor).catch((error: unknown) => {
          if (!detailsOf(error)) throw error;
          refusals.set(member, error);
        });
      }
      return ledger;
    };

    try {
      const ledger = await this.transaction((group[0] as Member).actor, addAll);
      for (const member of group) {
        if (refusals.has(member)) member.reject(refusals.get(member));
        else member.resolve(ledger.receipt(member.entry, member.actor));
      }
    } catch (error) {
      for (const member of group) {
        if (isDatabaseAway(error)) member.reject(error);
        else member.resolve(undefined);
      }
    }
  }
}
