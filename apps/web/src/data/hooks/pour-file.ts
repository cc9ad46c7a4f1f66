import { loadFile } from '@/data/offline/current-file';
import { worksOffline } from '@/data/offline/held-files';
import { entriesOfPour } from '@/data/offline/outbox';
import { withQueued } from '@/data/offline/with-queued';
import type { Fetched } from '@/ui/states';
import { notFound } from '@castbook/contracts';
import { judgedAgain, type PourFile } from '@castbook/records';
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
  const file = useMemo(() => base && queued && withQueued(base, queued), [base, queued]);
  // Its plan was made here, and then set aside.
  const isEmpty = file?.records.length === 0;
  const data = useMemo(() => (file && !isEmpty ? judgedAgain(file) : undefined), [file, isEmpty]);
  return { data, error: isEmpty ? notFound('pour') : error, refetch };
}
