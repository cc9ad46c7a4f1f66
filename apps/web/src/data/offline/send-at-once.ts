import { send } from '@/data/api/client';
import { isUnreachable } from '@/data/api/request';
import { type Actor, type Entry, Problem } from '@castbook/contracts';
import {
  answerOf,
  canBeSynced,
  definitionIdsIn,
  isClaim,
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
import { emptyFile, holdPlanned, worksOffline } from './held-files';
import { addToOutbox, entriesOfPour, type NewQueued } from './outbox';
import { stockedFor } from './planning-stock';
import { sendWaiting } from './sender';
import { isRefusedClaim } from './with-queued';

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
    (await Promise.all(pourIds.map(entriesOfPour)))
      .flat()
      .some((each) => each.state === 'waiting' || isRefusedClaim(each));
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

/** As with a milestone, the next work rests on a claim, even if the file is not read again first. */
async function withClaimShown(
  sent: NewQueued,
  { record }: Receipt,
  actor: Actor,
  file = emptyFile(actor, sent.pourId),
): Promise<NewQueued> {
  const stocked = isClaim(sent.entry) ? await stockedFor(actor, file, sent.entry) : undefined;
  const named = definitionIdsIn([sent.entry]);
  if (!stocked || !named.every((id) => stocked.definitions.withId(id))) return sent;
  const definitions = stocked.definitions.list.filter(({ id }) => !file.definitions.withId(id));
  await ifPossible(holdPlanned(stocked.with({ records: [record] })));
  return { ...sent, drafts: [record], definitions };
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
    const refusedUpload = await uploadAttachmentsOf(entry);
    const receipt = await post(entry, timeoutMs).catch((error: unknown) => {
      throw refusedUpload && !isUnreachable(error) ? refusedUpload : error;
    });
    if (kind.scope === 'pour' && canBeSynced(kind)) {
      const file = queries.getQueryData<PourFile>(['pour', entry.pourId]);
      const sent = asSent(entry, receipt, actor, file);
      await ifPossible(withClaimShown(sent, receipt, actor, file).then(addToOutbox));
    }
    await queries.invalidateQueries();
    return receipt;
  } catch (error) {
    if (!isUnreachable(error)) throw error;
    const message =
      'This needs the server, which cannot be reached. Only plans, measurements and photos can wait on the device.';
    throw new Problem('unavailable', message);
  }
}
