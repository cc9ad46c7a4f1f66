import type { Actor } from '@castbook/contracts';
import { planOf, type PourFile, steelUseKind } from '@castbook/records';
import { useQuery } from '@tanstack/react-query';
import { useActor } from '@/data/hooks/session';
import { heldPours } from '@/data/offline/held-files';
import { filesHere } from '@/data/offline/with-shared-sets';
import type { Fetched } from '@/ui/states';

export interface LastSteel {
  pour: string;
  lotIds: string[];
  welderIds: string[];
}

function lastUsedAt(file: PourFile): string {
  return file.latest(steelUseKind)?.measuredAt ?? '';
}

async function lastSteel(actor: Actor, pourId: string): Promise<LastSteel[]> {
  const ids = (await heldPours(actor)).map(({ id }) => id).filter((id) => id !== pourId);
  const files = (await filesHere(actor, ids)).filter(lastUsedAt);
  const latest = files.sort((a, b) => lastUsedAt(a).localeCompare(lastUsedAt(b))).slice(-1);
  return latest.map((file) => {
    const uses = file.current(steelUseKind).map(({ body }) => body.data);
    return {
      pour: planOf(file).name,
      lotIds: uses.flatMap(({ lotIds = [] }) => lotIds),
      welderIds: uses.flatMap(({ welderIds = [] }) => welderIds),
    };
  });
}

/** What the last other pour used, if this device holds one. It needs no network. */
export function useLastSteel(pourId: string): Fetched<LastSteel[]> {
  const actor = useActor();
  return useQuery({
    queryKey: ['last-steel', pourId],
    networkMode: 'always',
    gcTime: 0,
    queryFn: () => lastSteel(actor, pourId),
  });
}
