import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { use } from 'react';
import { freshOrKept } from '@/offline/fresh-or-kept';
import { worksOffline } from '@/offline/held-files';
import { fetchAndKeep, isKept, keptAnswer } from '@/offline/kept-answers';
import { get, type Query } from './api';
import { ActorContext } from './session';

/**
 * Reads a route, and again whenever the plant's records change. No path, no request.
 * Offline, the lists of the day's work give their last answer.
 */
export function useApi<Reply>(path: string | undefined, query?: Query): UseQueryResult<Reply> {
  const actor = use(ActorContext);
  return useQuery({
    queryKey: ['api', path, query],
    queryFn(context) {
      if (!path || !isKept(path) || !worksOffline(actor)) return get<Reply>(path ?? '', query);
      const fresh = (): Promise<Reply> => fetchAndKeep(actor, path, query);
      return freshOrKept(context, fresh, () => keptAnswer<Reply>(actor, path, query));
    },
    enabled: path !== undefined,
    // A list stays in view while its filter changes, but one thing never stands in for another.
    placeholderData: (data, last) =>
      last?.queryKey[1] === path ? keepPreviousData(data) : undefined,
  });
}
