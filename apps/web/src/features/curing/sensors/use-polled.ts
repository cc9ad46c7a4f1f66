import { get } from '@/data/api/client';
import type { ReplyTo } from '@castbook/replies';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';

const EVERY_MS = 3000;

/** For a connection's status, which changes with no record to announce it. */
export function usePolled<Path extends string>(path: Path): UseQueryResult<ReplyTo<`GET ${Path}`>> {
  return useQuery({ queryKey: ['api', path], queryFn: () => get(path), refetchInterval: EVERY_MS });
}
