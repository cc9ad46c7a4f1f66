import { filesAhead } from '@/data/offline/files-ahead';
import { worksOffline } from '@/data/offline/held-files';
import type { PourFile } from '@castbook/records';
import { useQuery } from '@tanstack/react-query';
import { useActor } from './session';

/** The pours with entries that wait here. The server's lists are behind on these. */
export function useFilesAhead(): PourFile[] {
  const actor = useActor();
  const { data } = useQuery({
    queryKey: ['outbox', 'ahead'],
    enabled: worksOffline(actor),
    structuralSharing: false,
    queryFn: () => filesAhead(actor),
  });
  return data ?? [];
}

/** A list of due work, with that of the given pours worked out here. */
export function withDueOf<Due extends { pourId: string; dueAt: string }>(
  listed: Due[],
  files: PourFile[],
  dueOf: (file: PourFile) => Due[],
): Due[] {
  const others = listed.filter(({ pourId }) => !files.some(({ id }) => id === pourId));
  return [...others, ...files.flatMap(dueOf)].sort((a, b) => a.dueAt.localeCompare(b.dueAt));
}
