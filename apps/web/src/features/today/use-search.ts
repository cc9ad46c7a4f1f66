import type { Actor, Found } from '@castbook/contracts';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { get } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { freshOrKept } from '@/data/offline/fresh-or-kept';
import { heldPours, worksOffline } from '@/data/offline/held-files';

const MAX_FOUND = 20;

async function searchDevice(actor: Actor, text: string): Promise<Found[] | undefined> {
  if (!worksOffline(actor)) return undefined;
  const held = (await heldPours(actor)).flatMap(({ id, name, pieceIds, pieceNames }): Found[] => [
    { type: 'pour', id, name, about: 'On this device' },
    ...pieceIds.map((pieceId, place): Found => ({
      type: 'piece',
      id: pieceId,
      name: pieceNames[place] ?? '',
      about: `Pour ${name}`,
    })),
  ]);
  const found = held.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase()));
  // The server may know of others, so finding none here is no answer.
  if (found.length === 0) return undefined;
  return found.sort((a, b) => a.name.length - b.name.length).slice(0, MAX_FOUND);
}

/** Offline, it finds the pours and pieces that the device holds. */
export function useSearch(text: string): UseQueryResult<Found[]> {
  const actor = useActor();
  const ask = (): Promise<Found[]> => get('/search', { text });
  return useQuery({
    queryKey: ['api', '/search', text],
    queryFn: (context) => freshOrKept(context, ask, () => searchDevice(actor, text)),
    enabled: text !== '',
    placeholderData: keepPreviousData,
  });
}
