import type { Coverage } from '@castbook/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Query } from '@/data/api';
import { useMay } from '@/data/session';
import { useApi } from '@/data/use-api';

/** Reads a trend or a forecast, and asks again until the server has summarized every pour. */
export function useHistory<Reply extends Coverage>(
  path: string | undefined,
  query?: Query,
): UseQueryResult<Reply> {
  const result = useApi<Reply>(useMay('read-plant') ? path : undefined, query);
  const { data, dataUpdatedAt, refetch } = result;
  const isPending = Boolean(data?.pendingPours);
  useEffect(() => {
    if (isPending) void refetch({ cancelRefetch: false });
  }, [isPending, dataUpdatedAt, refetch]);
  return result;
}

/** For a note on another screen: nothing while offline, or until the whole history is behind it. */
export function useSettled<Reply extends Coverage>(
  path: string | undefined,
  query?: Query,
): Reply | undefined {
  const { data, isError, isPaused, isPlaceholderData } = useHistory<Reply>(path, query);
  const isCurrent = !isError && !isPaused && !isPlaceholderData;
  return path && isCurrent && data?.pendingPours === 0 ? data : undefined;
}
