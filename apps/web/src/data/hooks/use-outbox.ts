import { read, watchWrites } from '@/data/offline/database';
import type { Queued } from '@/data/offline/storage';
import { useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';

export interface OutboxState {
  waiting: Queued[];
  /** Refused, or recorded otherwise than the tablet expected. */
  news: Queued[];
}

export function useOutbox(): UseQueryResult<OutboxState> {
  return useQuery({
    queryKey: ['outbox', 'state'],
    queryFn: () =>
      read('outbox', async (outbox) => ({
        waiting: await outbox.index('state').getAll('waiting'),
        news: await outbox.index('isNews').getAll(1),
      })),
    structuralSharing: false,
  });
}

/** Reads the outbox again whenever this tab or another writes to it. */
export function useOutboxChanges(): void {
  const queries = useQueryClient();
  useEffect(
    () =>
      watchWrites((names) => {
        const isOurs = names.includes('outbox') || names.includes('people');
        if (names.includes('files'))
          void queries.invalidateQueries({ queryKey: ['outbox', 'ahead'] });
        if (isOurs) void queries.invalidateQueries({ queryKey: ['outbox'] });
      }),
    [queries],
  );
}
