import { useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { Dexie, type ObservabilitySet } from 'dexie';
import { useEffect } from 'react';
import { entriesIn } from './outbox';
import { storage, type Queued } from './storage';

export interface OutboxState {
  waiting: Queued[];
  /** Refused, or recorded otherwise than the tablet expected. */
  news: Queued[];
}

export function useOutbox(): UseQueryResult<OutboxState> {
  return useQuery({
    queryKey: ['outbox', 'state'],
    queryFn: () =>
      storage.transaction('r', storage.outbox, async () => ({
        waiting: await entriesIn('waiting'),
        news: await storage.outbox.where({ isNews: 1 }).toArray(),
      })),
    structuralSharing: false,
  });
}

/** Reads the outbox again whenever this tab or another writes to it. */
export function useOutboxChanges(): void {
  const queries = useQueryClient();
  useEffect(() => {
    const readAgain = (parts: ObservabilitySet): void => {
      const isOurs = Object.keys(parts).some((part) => /\/(outbox|people)\//.test(part));
      if (isOurs) void queries.invalidateQueries({ queryKey: ['outbox'] });
    };
    Dexie.on('storagemutated', readAgain);
    return () => Dexie.on.storagemutated.unsubscribe(readAgain);
  }, [queries]);
}
