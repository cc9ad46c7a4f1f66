import type { BackupStatus } from '@castbook/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { get } from '@/data/api/client';

const WHILE_RUNNING_MS = 1000;

/** A backup writes no record, so no live change tells of its end. It is asked about instead. */
export function useBackups(): UseQueryResult<BackupStatus> {
  return useQuery({
    queryKey: ['backups'],
    queryFn: () => get('/backups'),
    refetchInterval: ({ state }) => (state.data?.running ? WHILE_RUNNING_MS : false),
  });
}
