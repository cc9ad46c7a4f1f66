import type { Coverage } from '@castbook/contracts';
import type { ReplyTo } from '@castbook/replies';
import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Query } from '@/data/api/client';
import { useMay } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';

type HistoryPath = `/trends/${string}` | `/forecasts/${string}`;

type History<Path extends HistoryPath> = ReplyTo<`GET ${Path}`> & Coverage;

/** Reads a trend or a forecast, and asks again until the server has summarized every pour. */
export function useHistory<Path extends HistoryPath>(
  path: Path | undefined,
  query?: Query,
): UseQueryResult<History<Path>> {
  const asked = useMay('read-plant') ? path : undefined;
  const result = useApi(asked, query) as UseQueryResult<History<Path>>;
  const { data, dataUpdatedAt, refetch } = result;
  const isPending = Boolean(data?.pendingPours);
  useEffect(() => {
    if (isPending) void refetch({ cancelRefetch: false });
  }, [isPending, dataUpdatedAt, refetch]);
  return result;
}

/** For a note on another screen: nothing while offline, or until the whole history is behind it. */
export function useSettled<Path extends HistoryPath>(
  path: Path | undefined,
  query?: Query,
): History<Path> | undefined {
  const { data, isError, isPaused, isPlaceholderData } = useHistory(path, query);
  const isCurrent = !isError && !isPaused && !isPlaceholderData;
  return path && isCurrent && data?.pendingPours === 0 ? data : undefined;
}
