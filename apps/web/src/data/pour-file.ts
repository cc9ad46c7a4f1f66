import type { Actor } from '@castbook/contracts';
import { judgedAgain, type PourFile } from '@castbook/records';
import { useQuery, type QueryClient, type QueryFunctionContext } from '@tanstack/react-query';
import { useMemo } from 'react';
import { freshOrKept } from '@/offline/fresh-or-kept';
import { fetchFile, heldFile, worksOffline } from '@/offline/held-files';
import { entriesOfPour } from '@/offline/outbox';
import { withQueued } from '@/offline/with-queued';
import type { Fetched } from '@/ui/states';
import { useActor } from './session';

function loadFile(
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
  return withQueued(base, await entriesOfPour(id));
}

/** Every screen about a pour or one of its pieces is drawn from this. It holds waiting entries too. */
export function usePourFile(pourId: string | undefined): Fetched<PourFile> {
  const actor = useActor();
  const options = { enabled: pourId !== undefined, structuralSharing: false };
  const {
    data: base,
    error,
    refetch,
  } = useQuery({
    ...options,
    queryKey: ['pour', pourId],
    queryFn: (context) => loadFile(context, actor, pourId ?? ''),
  });
  const { data: queued } = useQuery({
    ...options,
    queryKey: ['outbox', 'pour', pourId],
    queryFn: () => (worksOffline(actor) ? entriesOfPour(pourId ?? '') : []),
  });
  const data = useMemo(
    () => base && queued && judgedAgain(withQueued(base, queued)),
    [base, queued],
  );
  return { data, error, refetch };
}
