import { isReachable, isUnreachable } from '@/data/api/request';
import { type Actor, type Entry, Problem } from '@castbook/contracts';
import {
  canWait,
  isLabKind,
  isMilestone,
  isNewPour,
  isPlanning,
  kindNamed,
  planOf,
  type PourFile,
  type Receipt,
} from '@castbook/records';
import type { QueryClient } from '@tanstack/react-query';
import { fileFor } from './current-file';
import { ifPossible } from './database';
import { askToKeepStorage, deviceName } from './device';
import { heldPours, holdPlanned, worksOffline } from './held-files';
import { judgeHere, repeatIn } from './judge-here';
import { labQueueOf, queueLabEntry } from './lab-entries';
import { enqueue } from './outbox';
import { stockedFor } from './planning-stock';
import { catchUp, GATE_TIMEOUT_MS, sendAtOnce } from './send-at-once';
import { sendWaiting } from './sender';
import type { Queued } from './storage';

let isStorageAsked = false;

const NOT_STOCKED =
  'The server cannot be reached, and this device has not yet fetched the pieces to cast.';

/** The server checks again, against every pour. */
async function refuseTakenNumber(actor: Actor, planned: PourFile): Promise<void> {
  const { name } = planOf(planned);
  if ((await heldPours(actor)).some((pour) => pour.name === name && pour.id !== planned.id)) {
    throw new Problem('conflict', `Pour "${name}" exists already.`, { field: 'name' });
  }
}

async function saveHere(
  queries: QueryClient,
  actor: Actor,
  entry: Entry,
  pourId: string,
  author = actor,
): Promise<Receipt> {
  const file = await fileFor(queries, actor, entry, pourId);
  const repeat = repeatIn(file, entry);
  if (repeat) return repeat;

  const stocked = await stockedFor(actor, file, entry);
  if (!stocked) throw new Problem('unavailable', NOT_STOCKED);
  const { queued, receipt, after } = judgeHere(file, entry, author, stocked);
  if (isNewPour(entry)) await refuseTakenNumber(actor, after);
  const stored = await enqueue(queued);
  if (isPlanning(entry)) await ifPossible(holdPlanned(after));
  queries.setQueryData<Queued[]>(
    ['outbox', 'pour', pourId],
    (shown) => shown && [...shown.filter(({ id }) => id !== stored.id), stored],
  );
  void sendWaiting(actor, queries);
  if (!isStorageAsked) void askToKeepStorage();
  isStorageAsked = true;
  // The screens hear of a query's change in the next task.
  await new Promise((resolve) => setTimeout(resolve));
  return receipt;
}

/** Undefined if the server cannot be reached, or lacks work that it would need to judge the entry. */
async function tryServer(
  queries: QueryClient,
  actor: Actor,
  entry: Entry,
  pourId: string,
): Promise<Receipt | undefined> {
  if (!isReachable.get() || !(await catchUp(queries, actor, pourId))) return undefined;
  try {
    return await sendAtOnce(queries, actor, entry, GATE_TIMEOUT_MS);
  } catch (error) {
    if (isUnreachable(error)) return undefined;
    throw error;
  }
}

/** A correction names a record that only the server can say is still the latest. */
async function saveInLab(queries: QueryClient, actor: Actor, entry: Entry): Promise<Receipt> {
  if (entry.corrects || !worksOffline(actor)) {
    if (isReachable.get()) await catchUp(queries, actor, labQueueOf(actor));
    return sendAtOnce(queries, actor, entry);
  }
  const record = await queueLabEntry(entry, actor);
  void sendWaiting(actor, queries);
  return { record, consequences: [] };
}

/**
 * A measurement is saved on the device and then sent. A plan or a milestone goes to the server if
 * that can be reached, and anything else must.
 */
export async function saveEntry(
  queries: QueryClient,
  actor: Actor,
  typed: Entry,
): Promise<Receipt> {
  const entry = { ...typed, device: deviceName() };
  if (isLabKind(kindNamed(entry.kind))) return saveInLab(queries, actor, entry);
  const pourId = isNewPour(entry) ? entry.id : entry.pourId;
  if (!pourId || !canWait(entry) || !worksOffline(actor)) {
    if (pourId && isReachable.get()) await catchUp(queries, actor, pourId);
    return sendAtOnce(queries, actor, entry);
  }
  if (isMilestone(entry) || isPlanning(entry)) {
    return (
      (await tryServer(queries, actor, entry, pourId)) ?? saveHere(queries, actor, entry, pourId)
    );
  }

  try {
    return await saveHere(queries, actor, entry, pourId);
  } catch (error) {
    if (error instanceof Problem && (error.doubts || error.field === 'id')) throw error;
    // The tablet's file may be behind, or its storage full, so the server has the last word.
    const receipt = await tryServer(queries, actor, entry, pourId);
    if (!receipt) throw error;
    return receipt;
  }
}

/** An entry by a second person who has given a PIN. The tablet stays with the one who is signed in. */
export function saveEntryOf(
  author: Actor,
  queries: QueryClient,
  actor: Actor,
  entry: Entry & { pourId: string },
): Promise<Receipt> {
  return saveHere(queries, actor, { ...entry, device: deviceName() }, entry.pourId, author);
}
