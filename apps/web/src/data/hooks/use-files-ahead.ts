import type { PourFile } from '@castbook/records';
import { useQuery } from '@tanstack/react-query';
import { heldFile, worksOffline } from '@/data/offline/held-files';
import { entriesIn, entriesOfPour } from '@/data/offline/outbox';
import { withQueued } from '@/data/offline/with-queued';
import { useActor } from './session';

/** The pours with entries that wait here. The server's lists are behind on these. */
export function useFilesAhead(): PourFile[] {
  const actor = useActor();
  const { data } = useQuery({
    queryKey: ['outbox', 'ahead'],
    enabled: worksOffline(actor),
    structuralSharing: false,
    async queryFn() {
      const files: PourFile[] = [];
      for (const id of new Set((await entriesIn('waiting')).map(({ pourId }) => pourId))) {
        const held = await heldFile(actor, id);
        if (held) files.push(withQueued(held, await entriesOfPour(id)));
      }
      return files;
    },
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
