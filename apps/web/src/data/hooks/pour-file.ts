import { notFound } from '@castbook/contracts';
import { loadFile } from '@/data/offline/current-file';
import { worksOffline } from '@/data/offline/held-files';
import { entriesOfPour } from '@/data/offline/outbox';
import { withQueued } from '@/data/offline/with-queued';
import { filesHere, withSharedSets } from '@/data/offline/with-shared-sets';
import type { Fetched } from '@/ui/states';
import { judgedAgain, lendersOf, type PourFile } from '@castbook/records';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useActor } from './session';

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
  const here = useMemo(() => base && queued && withQueued(base, queued), [base, queued]);
  // Its plan was made here, and then set aside.
  const isEmpty = here?.records.length === 0;
  const own = isEmpty ? undefined : here;
  const lenderIds = own && worksOffline(actor) ? lendersOf(own) : [];
  const isBorrower = lenderIds.length > 0;
  const { data: lenders } = useQuery({
    ...options,
    enabled: isBorrower,
    queryKey: ['outbox', 'lenders', lenderIds],
    queryFn: () => filesHere(actor, lenderIds),
  });
  // A low break may wait here on another pour, so nothing is shown until that is known.
  const data = useMemo(
    () =>
      own && (lenders ?? !isBorrower) ? judgedAgain(withSharedSets(own, lenders ?? [])) : undefined,
    [own, lenders, isBorrower],
  );
  return { data, error: isEmpty ? notFound('pour') : error, refetch };
}
