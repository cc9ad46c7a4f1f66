import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { get, type Query } from './api';

/** Reads a route, and again whenever the plant's records change. No path, no request. */
export function useApi<Reply>(path: string | undefined, query?: Query): UseQueryResult<Reply> {
  return useQuery({
    queryKey: ['api', path, query],
    queryFn: () => get<Reply>(path ?? '', query),
    enabled: path !== undefined,
    // A list stays in view while its filter changes, but one thing never stands in for another.
    placeholderData: (data, last) => (last?.queryKey[1] === path ? keepPreviousData(data) : undefined),
  });
}
