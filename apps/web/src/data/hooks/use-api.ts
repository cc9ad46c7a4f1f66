import { get, type Query } from '@/data/api/client';
import { pieceAhead } from '@/data/offline/files-ahead';
import { freshOrKept } from '@/data/offline/fresh-or-kept';
import { worksOffline } from '@/data/offline/held-files';
import { fetchAndKeep, isKept, keptAnswer, pieceIdIn } from '@/data/offline/kept-answers';
import type { ReplyTo } from '@castbook/replies';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { use } from 'react';
import { ActorContext } from './session';

/**
 * Reads a route, and again whenever the plant's records change. No path, no request.
 * Offline, the lists of the day's work give their last answer.
 */
export function useApi<Path extends string>(
  path: Path | undefined,
  query?: Query,
): UseQueryResult<ReplyTo<`GET ${Path}`>> {
  const actor = use(ActorContext);
  return useQuery({
    queryKey: ['api', path, query],
    async queryFn(context) {
      const asked = path as Path;
      if (!isKept(asked) || !worksOffline(actor)) return get(asked, query);
      const pieceId = pieceIdIn(asked);
      const plannedHere = pieceId && (await pieceAhead(actor, pieceId));
      if (plannedHere) return plannedHere as ReplyTo<`GET ${Path}`>;
      return freshOrKept(
        context,
        () => fetchAndKeep(actor, asked, query),
        () => keptAnswer(actor, asked, query),
      );
    },
    enabled: path !== undefined,
    // A list stays in view while its filter changes, but one thing never stands in for another.
    placeholderData: (data, last) =>
      last?.queryKey[1] === path ? keepPreviousData(data) : undefined,
  });
}
