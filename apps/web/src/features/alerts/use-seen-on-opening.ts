import { useEffect } from 'react';
import { send } from '@/data/api/client';
import { useApi } from '@/data/hooks/use-api';
import { useAction } from '@/lib/use-action';

/** Whoever reaches a page by another way than its alerts has still seen what they tell of. */
export function useSeenOnOpening(href: string): void {
  const alerts = useApi('/alerts').data ?? [];
  const { mutate: markSeen } = useAction((ids: string[]) => send('POST', '/alerts/seen', { ids }));
  // Joined, so that fetching the same alerts again does not send again.
  const newIds = alerts
    .filter((alert) => alert.isNew && alert.href === href)
    .map(({ id }) => id)
    .join();
  useEffect(() => {
    if (newIds) markSeen(newIds.split(','));
  }, [newIds, markSeen]);
}
