import { get } from '@/data/api/client';
import { isUnreachable } from '@/data/api/request';
import { useActor } from '@/data/hooks/session';
import { heldPours } from '@/data/offline/held-files';
import { filesHere } from '@/data/offline/with-shared-sets';
import type { Fetched } from '@/ui/states';
import type { SetToShare } from '@castbook/contracts';
import { placedAt, type PourFile, setsToShare, usesSet } from '@castbook/records';
import { useQuery } from '@tanstack/react-query';

/** The sets that a pour could use. Offline, they are found among the pours that the device holds. */
export function useSetsToShare(file: PourFile): Fetched<SetToShare[]> {
  const actor = useActor();
  // The server's answer changes when it hears of the placing, or of a set that was chosen here.
  const heard = file.records.findLast(({ hash }) => hash)?.id;
  const { data, error, refetch } = useQuery({
    queryKey: ['api', 'sets-to-share', file.id, placedAt(file), heard],
    async queryFn() {
      try {
        return await get(`/pours/${file.id}/sets-to-share`);
      } catch (thrown) {
        if (!isUnreachable(thrown)) throw thrown;
        const heldIds = (await heldPours(actor)).map(({ id }) => id);
        return setsToShare(file, await filesHere(actor, heldIds));
      }
    },
  });
  return { data: data?.filter(({ setId }) => !usesSet(file, setId)), error, refetch };
}
