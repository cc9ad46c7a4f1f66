import { type Actor, type Entry, Problem } from '@castbook/contracts';
import { isNewPour, type PourFile, lendersOf } from '@castbook/records';
import type { QueryClient, QueryFunctionContext } from '@tanstack/react-query';
import { freshOrKept } from './fresh-or-kept';
import { emptyFile, fetchFile, heldFile } from './held-files';
import { entriesOfPour } from './outbox';
import { withQueued } from './with-queued';
import { filesHere, withSharedSets } from './with-shared-sets';

/** The server has no file for a pour whose plan is still on this device. */
async function serverFile(actor: Actor, id: string, shown?: PourFile): Promise<PourFile> {
  const isUnsent = (await entriesOfPour(id)).some((each) => each.id === id && !each.answer);
  try {
    return await fetchFile(actor, id, shown);
  } catch (error) {
    if (!isUnsent || !(error instanceof Problem) || error.code !== 'not-found') throw error;
    return (await heldFile(actor, id, shown)) ?? emptyFile(actor, id);
  }
}

export function loadFile(
  context: Pick<QueryFunctionContext, 'client' | 'queryKey'>,
  actor: Actor,
  id: string,
): Promise<PourFile> {
  const shown = context.client.getQueryData<PourFile>(context.queryKey);
  return freshOrKept(
    context,
    () => serverFile(actor, id, shown),
    () => heldFile(actor, id, shown),
  );
}

/** The file as the screens have it, for an entry to be judged against. */
export async function currentFile(
  client: QueryClient,
  actor: Actor,
  id: string,
): Promise<PourFile> {
  const queryKey = ['pour', id];
  const base =
    client.getQueryData<PourFile>(queryKey) ?? (await loadFile({ client, queryKey }, actor, id));
  const own = withQueued(base, await entriesOfPour(id));
  return withSharedSets(own, await filesHere(actor, lendersOf(own)));
}

/** As `currentFile`, also for the entry that begins a pour. */
export async function fileFor(
  client: QueryClient,
  actor: Actor,
  entry: Entry,
  pourId: string,
): Promise<PourFile> {
  if (!isNewPour(entry)) return currentFile(client, actor, pourId);
  return withQueued(emptyFile(actor, pourId), await entriesOfPour(pourId));
}
