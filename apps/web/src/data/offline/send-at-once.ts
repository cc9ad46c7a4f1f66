import { send } from '@/data/api/client';
import { isUnreachable } from '@/data/api/request';
import { type Actor, type Entry, Problem } from '@castbook/contracts';
import {
  answerOf,
  canBeSynced,
  isMilestone,
  kindNamed,
  lendersOf,
  planOf,
  type PourFile,
  type Receipt,
  titleOf,
} from '@castbook/records';
import type { QueryClient } from '@tanstack/react-query';
import { uploadAttachmentsOf } from './attachments';
import { ifPossible } from './database';
import { worksOffline } from './held-files';
import { addToOutbox, entriesOfPour, type NewQueued } from './outbox';
import { sendWaiting } from './sender';

/** As long as someone will stand at a gate before the tablet decides by itself. */
export const GATE_TIMEOUT_MS = 10_000;

function post(
  { kind: kindName, pourId, ...envelope }: Entry,
  timeoutMs?: number,
): Promise<Receipt> {
  const { route, scope } = kindNamed(kindName);
  const outsidePours = scope === 'definition' ? `/${route}` : '/pours';
  const path = pourId ? `/pours/${pourId}/${route}` : outsidePours;
  return send('POST', path, envelope, timeoutMs) as Promise<Receipt>;
}

/** Gives whether the server now has all that was entered here for this pour. */
export async function catchUp(
  queries: QueryClient,
  actor: Actor,
  pourId: string,
): Promise<boolean> {
  const file = queries.getQueryData<PourFile>(['pour', pourId]);
  // The breaks of a shared set wait on the pour that made it.
  const pourIds = [pourId, ...(file ? lendersOf(file) : [])];
  const isBehind = async (): Promise<boolean> =>
    (await Promise.all(pourIds.map(entriesOfPour))).flat().some(({ state }) => state === 'waiting');
  if (!worksOffline(actor) || !(await isBehind())) return true;
  const timeout = new Promise((resolve) => setTimeout(resolve, GATE_TIMEOUT_MS));
  await Promise.race([sendWaiting(actor, queries), timeout]);
  return !(await isBehind());
}

/** Kept like any sent entry, in case the server is restored from before it. */
function asSent(entry: Entry, receipt: Receipt, actor: Actor, file?: PourFile): NewQueued {
  const { record, consequences } = receipt;
  const { id, author, measuredAt } = record;
  const answer = answerOf(receipt);
  const isDone = isMilestone(entry) && !entry.corrects;
  return {
    ...{ id, state: 'sent', isNews: 0, author, answer, verdict: answer.verdict },
    entry: {
      ...entry,
      measuredAt,
      enteredAt: record.receivedAt,
      data: isDone ? { ...entry.data, alreadyDone: true } : entry.data,
    },
    plantId: actor.plant.id,
    pourId: entry.pourId ?? id,
    title: titleOf(record),
    pourName: file ? planOf(file).name : String(entry.data.name ?? ''),
    savedAt: record.receivedAt,
    // The Wi-Fi may drop before the file is read again, and the next work rests on a milestone.
    drafts: isDone ? [record, ...consequences] : [],
    definitions: [],
  };
}

/** Records an entry at the server, or throws. */
export async function sendAtOnce(
  queries: QueryClient,
  actor: Actor,
  entry: Entry,
  timeoutMs?: number,
): Promise<Receipt> {
  const kind = kindNamed(entry.kind);
  try {
    await uploadAttachmentsOf(entry);
    const receipt = await post(entry, timeoutMs);
    if (canBeSynced(kind)) {
      const file = queries.getQueryData<PourFile>(['pour', entry.pourId]);
      await ifPossible(addToOutbox(asSent(entry, receipt, actor, file)));
    }
    await queries.invalidateQueries();
    return receipt;
  } catch (error) {
    if (!isUnreachable(error)) throw error;
    const message =
      'This needs the server, which cannot be reached. Only measurements and photos can wait on the device.';
    throw new Problem('unavailable', message);
  }
}
