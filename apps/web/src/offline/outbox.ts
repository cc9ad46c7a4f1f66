import { Problem, type SyncAnswer } from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { Dexie } from 'dexie';
import { hashesIn } from './attachments';
import { readClock, timeOf } from './clock';
import { isNear, settleTime, type ClockReading } from './settle-time';
import { ifPossible, storage, type Queued } from './storage';

/** Longer than the oldest backup that a plant is likely to restore. */
export const DAYS_KEPT = 35;

export type NewQueued = Omit<Queued, 'order'>;

/** When this returns, the entry is on the disk. */
export async function enqueue(queued: NewQueued): Promise<Queued> {
  const add = async (): Promise<Queued> => ({
    ...queued,
    order: await storage.outbox.add({ ...queued }),
  });
  try {
    return await add().catch(async () => {
      // The browser may have closed the store, or it may be full of copies.
      if (!storage.isOpen()) await storage.open();
      else await storage.answers.clear();
      return add();
    });
  } catch {
    const message =
      "This is NOT saved: the device's storage is full or closed. Free some space, and save again.";
    throw new Problem('disk-full', message);
  }
}

export function entriesIn(state: Queued['state']): Promise<Queued[]> {
  return storage.outbox.where({ state }).toArray();
}

export async function entriesOfPour(pourId: string): Promise<Queued[]> {
  return (await ifPossible(storage.outbox.where({ pourId }).toArray())) ?? [];
}

/** The entries that the server has taken, in the order in which it did. */
export function recordedIn(plantId: string): ReturnType<typeof storage.outbox.toCollection> {
  const index = storage.outbox.where('[plantId+answer.receivedAt]');
  return index.between([plantId, Dexie.minKey], [plantId, Dexie.maxKey]);
}

/** An entry with its time settled by a clock that has been checked. */
export function settled<Each extends NewQueued>(queued: Each, checked: ClockReading): Each {
  if (!queued.clock) return queued;
  const { ms, isSure } = settleTime(queued.clock, checked);
  const { deviceMs } = queued.clock;
  const clockCorrectionSeconds = isNear(ms, deviceMs)
    ? undefined
    : Math.round((ms - deviceMs) / 1000);
  const measuredAt = new Date(ms).toISOString();
  const entry = { ...queued.entry, measuredAt, clockCorrectionSeconds };
  return { ...queued, entry, savedAt: measuredAt, clock: undefined, isTimeInDoubt: !isSure };
}

/** Stored before they are sent, so that every tab and every later try sends the same times. */
export function settledWaiting(plantId: string, checked: ClockReading): Promise<Queued[]> {
  return storage.transaction('rw', storage.outbox, async () => {
    const waiting = (await entriesIn('waiting')).filter((each) => each.plantId === plantId);
    const all = waiting.map((each) => settled(each, checked));
    const changed = all.filter((each, index) => each !== waiting[index]);
    if (changed.length > 0) await storage.outbox.bulkPut(changed);
    return all;
  });
}

function answered(queued: Queued, answer: SyncAnswer): Queued {
  if ('error' in answer) return { ...queued, state: 'refused', error: answer.error, isNews: 1 };
  const isSurprise =
    answer.verdict !== queued.verdict || answer.unaskedDoubts || queued.isTimeInDoubt;
  return { ...queued, state: 'sent', answer, error: undefined, isNews: isSurprise ? 1 : 0 };
}

export function noteAnswers(answers: SyncAnswer[]): Promise<void> {
  return storage.transaction('rw', storage.outbox, async () => {
    for (const answer of answers) {
      const queued = await storage.outbox.get({ id: answer.id });
      if (queued?.state === 'waiting') await storage.outbox.put(answered(queued, answer));
    }
  });
}

export async function sendAgain(ids: string[]): Promise<void> {
  const changes = { state: 'waiting', answer: undefined, error: undefined, isNews: 0 } as const;
  await storage.outbox.where('id').anyOf(ids).modify(changes);
}

/** A refused entry is set aside, never deleted. */
export async function acknowledge({ order, state }: Queued): Promise<void> {
  await storage.outbox.update(order, { isNews: 0, state: state === 'sent' ? state : 'set-aside' });
}

/** Drops what the server has had for long enough, and the files that no entry names. */
export function tidyOutbox(plantId: string): Promise<void> {
  const oldest = new Date(Date.parse(timeOf(readClock())) - DAYS_KEPT * DAY_MS).toISOString();
  return storage.transaction('rw', storage.outbox, storage.attachments, async () => {
    const old = recordedIn(plantId).until(({ answer }) => (answer?.receivedAt ?? '') >= oldest);
    await storage.outbox.bulkDelete(await old.and(({ isNews }) => isNews === 0).primaryKeys());
    const aged = await storage.attachments.where('keptAt').below(oldest).primaryKeys();
    if (aged.length === 0) return;
    const named = new Set((await storage.outbox.toArray()).flatMap(({ entry }) => hashesIn(entry)));
    await storage.attachments.bulkDelete(aged.filter((hash) => !named.has(hash)));
  });
}
