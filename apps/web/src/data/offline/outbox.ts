import { Problem, type SyncAnswer } from '@castbook/contracts';
import { DAY_MS, type Instant } from '@castbook/engine';
import { hashesIn } from './attachments';
import { readClock, timeOf } from './clock';
import { ifPossible, read, update, write, writeTogether } from './database';
import { type ClockReading, isNear, settleTime } from './settle-time';
import type { Queued } from './storage';

/** Longer than the oldest backup that a plant is likely to restore. */
export const DAYS_KEPT = 35;

export type NewQueued = Omit<Queued, 'order'>;

/** The store gives it its place in the order. */
export async function addToOutbox(queued: NewQueued): Promise<Queued> {
  return { ...queued, order: await write('outbox', (outbox) => outbox.add(queued as Queued)) };
}

/** When this returns, the entry is on the disk. */
export async function enqueue(queued: NewQueued): Promise<Queued> {
  try {
    return await addToOutbox(queued).catch(async () => {
      // The device may be full of copies.
      await write('answers', (answers) => answers.clear());
      return addToOutbox(queued);
    });
  } catch {
    const message =
      "This is NOT saved: the device's storage is full or closed. Free some space, and save again.";
    throw new Problem('disk-full', message);
  }
}

export function entriesIn(state: Queued['state']): Promise<Queued[]> {
  return read('outbox', (outbox) => outbox.index('state').getAll(state));
}

/** All that the server lacks, in the order in which it was entered. */
export async function unsentEntries(): Promise<Queued[]> {
  const lists = await read('outbox', (outbox) => {
    const states = outbox.index('state');
    return Promise.all([states.getAll('waiting'), states.getAll('refused')]);
  });
  return lists.flat().sort((a, b) => a.order - b.order);
}

export async function entriesOfPour(pourId: string): Promise<Queued[]> {
  return (
    (await ifPossible(read('outbox', (outbox) => outbox.index('pourId').getAll(pourId)))) ?? []
  );
}

/** An empty array sorts after every instant. */
function recordedRange(plantId: string, before: Instant | [] = []): IDBKeyRange {
  return IDBKeyRange.bound([plantId], [plantId, before], false, true);
}

/** The entries that the server has taken, in the order in which it did. */
export function recordedIn(plantId: string): Promise<Queued[]> {
  return read('outbox', (outbox) => outbox.index('recorded').getAll(recordedRange(plantId)));
}

/** The latest first. */
export function lastRecordedIn(plantId: string, max: number): Promise<Queued[]> {
  return read('outbox', async (outbox) => {
    const last: Queued[] = [];
    for await (const { value } of outbox
      .index('recorded')
      .iterate(recordedRange(plantId), 'prev')) {
      if (last.push(value) === max) break;
    }
    return last;
  });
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
  const entry = { ...queued.entry, measuredAt, enteredAt: measuredAt, clockCorrectionSeconds };
  return { ...queued, entry, savedAt: measuredAt, clock: undefined, isTimeInDoubt: !isSure };
}

/** Stored before they are sent, so that every tab and every later try sends the same times. */
export async function settledWaiting(plantId: string, checked: ClockReading): Promise<Queued[]> {
  const isOurs = (queued: Queued): boolean => queued.plantId === plantId;
  const seen = (await entriesIn('waiting')).filter(isOurs);
  if (!seen.some(({ clock }) => clock)) return seen;
  // Another tab may have settled them since, so they are read again.
  return write('outbox', async (outbox) => {
    const waiting = (await outbox.index('state').getAll('waiting')).filter(isOurs);
    const all = waiting.map((each) => settled(each, checked));
    const changed = all.filter((each, index) => each !== waiting[index]);
    await Promise.all(changed.map((each) => outbox.put(each)));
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
  return write('outbox', async (outbox) => {
    for (const answer of answers) {
      const queued = await outbox.index('id').get(answer.id);
      if (queued?.state === 'waiting') await outbox.put(answered(queued, answer));
    }
  });
}

export function sendAgain(ids: string[]): Promise<void> {
  const changes = { state: 'waiting', answer: undefined, error: undefined, isNews: 0 } as const;
  return write('outbox', async (outbox) => {
    for (const id of ids) {
      const queued = await outbox.index('id').get(id);
      if (queued) await outbox.put({ ...queued, ...changes });
    }
  });
}

/** A refused entry is set aside, never deleted. */
export function acknowledge({ order, state }: Queued): Promise<void> {
  return update('outbox', order, { isNews: 0, state: state === 'sent' ? state : 'set-aside' });
}

/** Drops what the server has had for long enough, and the files that no entry names. */
export function tidyOutbox(plantId: string): Promise<void> {
  const oldest = new Date(Date.parse(timeOf(readClock())) - DAYS_KEPT * DAY_MS).toISOString();
  return writeTogether(['outbox', 'attachments'], async (transaction) => {
    const outbox = transaction.objectStore('outbox');
    const attachments = transaction.objectStore('attachments');
    for (const old of await outbox.index('recorded').getAll(recordedRange(plantId, oldest))) {
      if (old.isNews === 0) await outbox.delete(old.order);
    }
    const aged = await attachments.index('keptAt').getAllKeys(IDBKeyRange.upperBound(oldest));
    if (aged.length === 0) return;
    const named = new Set((await outbox.getAll()).flatMap(({ entry }) => hashesIn(entry)));
    for (const hash of aged) if (!named.has(hash)) await attachments.delete(hash);
  });
}
