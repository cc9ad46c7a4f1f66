import type { Actor } from '@castbook/contracts';
import { lendersOf, type PourFile } from '@castbook/records';
import type { QueryClient, QueryFunctionContext } from '@tanstack/react-query';
import { freshOrKept } from './fresh-or-kept';
import { fetchFile, heldFile } from './held-files';
import { entriesOfPour } from './outbox';
import { withQueued } from './with-queued';
import { filesHere, withSharedSets } from './with-shared-sets';

export function loadFile(
  context: Pick<QueryFunctionContext, 'client' | 'queryKey'>,
  actor: Actor,
  id: string,
): Promise<PourFile> {
  const shown = context.client.getQueryData<PourFile>(context.queryKey);
  return freshOrKept(
    context,
    () => fetchFile(actor, id, shown),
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
