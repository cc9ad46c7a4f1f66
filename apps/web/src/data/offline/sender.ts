import { send } from '@/data/api/client';
import { Watched } from '@/lib/watched';
import {
  type Actor,
  detailsOf,
  MAX_IDS_IN_QUESTION,
  Problem,
  type ProblemDetails,
  type SyncAnswer,
} from '@castbook/contracts';
import type { QueryClient } from '@tanstack/react-query';
import { uploadAttachmentsOf } from './attachments';
import { compareClock, isClockChecked, readClock } from './clock';
import { nextBatch } from './next-batch';
import {
  entriesIn,
  lastRecordedIn,
  noteAnswers,
  recordedIn,
  sendAgain,
  settledWaiting,
} from './outbox';
import { knownPerson } from './people';
import type { Queued } from './storage';

const TIMEOUT_MS = 30_000;

/** Why entries did not go at the last try. */
export interface Holdup {
  /** The ids of authors whose key the server no longer takes. */
  unproven: string[];
  problem?: ProblemDetails;
}

export const holdup = new Watched<Holdup>({ unproven: [] });

async function requeueMissing(plantId: string): Promise<void> {
  const ids = (await recordedIn(plantId)).map(({ id }) => id);
  const missing: string[] = [];
  for (let from = 0; from < ids.length; from += MAX_IDS_IN_QUESTION) {
    const body = { ids: ids.slice(from, from + MAX_IDS_IN_QUESTION) };
    missing.push(...(await send('POST', '/sync/missing', body, TIMEOUT_MS)));
  }
  await sendAgain(missing);
}

/** Why a file was turned down says more than that its entry came without it. */
function explained(answer: SyncAnswer, refusedUpload?: ProblemDetails): SyncAnswer {
  return 'error' in answer && refusedUpload ? { ...answer, error: refusedUpload } : answer;
}

/** With no entries, it still compares the clocks and finds out whether the server was restored. */
async function exchange(actor: Actor, batch: Queued[]): Promise<void> {
  const plantId = actor.plant.id;
  const id = batch[0]?.author.id ?? actor.id;
  const refusedUploads = new Map<string, ProblemDetails | undefined>();
  for (const { entry } of batch) {
    refusedUploads.set(entry.id, detailsOf(await uploadAttachmentsOf(entry)));
  }
  const body = {
    author: { id, plantId, key: (await knownPerson(plantId, id))?.key },
    lastRecordedId: (await lastRecordedIn(plantId, 1))[0]?.id,
    entries: batch.map(({ entry }) => entry),
  };
  const asked = readClock();
  const reply = await send('POST', '/sync', body, TIMEOUT_MS);
  compareClock(asked, reply.serverTime);
  if (reply.lacksEarlier) await requeueMissing(plantId);
  else if (reply.answers.length > 0) {
    await noteAnswers(reply.answers.map((each) => explained(each, refusedUploads.get(each.id))));
  }
}

async function sendAll(actor: Actor, queries: QueryClient): Promise<string[]> {
  const unproven: string[] = [];
  const isIdle = (await entriesIn('waiting')).length === 0;
  if (isIdle) await exchange(actor, []);
  for (;;) {
    while (!isClockChecked()) await exchange(actor, []);
    const waiting = await settledWaiting(actor.plant.id, readClock());
    const batch = nextBatch(waiting, unproven, await entriesIn('refused'));
    const [first] = batch;
    if (!first) return unproven;
    try {
      await exchange(actor, batch);
    } catch (error) {
      if (!(error instanceof Problem) || error.field !== 'author') throw error;
      unproven.push(first.author.id);
      continue;
    }
    for (const pourId of new Set(batch.map((each) => each.pourId))) {
      void queries.invalidateQueries({ queryKey: ['pour', pourId] });
    }
  }
}

async function attempt(actor: Actor, queries: QueryClient): Promise<void> {
  try {
    holdup.set({ unproven: await sendAll(actor, queries) });
  } catch (error) {
    const problem = detailsOf(error) ?? {
      code: 'fault',
      message: "The device's storage is not answering.",
    };
    holdup.set({ ...holdup.get(), problem });
    if (problem.code === 'signed-out') void queries.invalidateQueries({ queryKey: ['session'] });
  }
}

let running = Promise.resolve();
let next: Promise<void> | undefined;

/**
 * Sends what waits, in order, after any sending that is under way. It never throws. Two tabs may
 * send the same entries at once: the server records each id once.
 */
export function sendWaiting(actor: Actor, queries: QueryClient): Promise<void> {
  next ??= running.then(() => {
    next = undefined;
    return (running = attempt(actor, queries));
  });
  return next;
}
