import { get } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { freshOrKept } from '@/data/offline/fresh-or-kept';
import { heldFile, heldPours, worksOffline } from '@/data/offline/held-files';
import { entriesOfPour } from '@/data/offline/outbox';
import { withQueued } from '@/data/offline/with-queued';
import type { Actor, Found } from '@castbook/contracts';
import { lineOf, yardLocationOf } from '@castbook/records';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';

const MAX_FOUND = 20;

/** It opens every file that the device holds, so it is asked only when no name matches. */
async function searchYard(actor: Actor, text: string): Promise<Found[] | undefined> {
  const found: Found[] = [];
  for (const pour of await heldPours(actor)) {
    const held = await heldFile(actor, pour.id);
    if (!held) continue;
    const file = withQueued(held, await entriesOfPour(pour.id));
    for (const { id, name } of lineOf(file)) {
      const location = yardLocationOf(file, id);
      if (!location?.toLowerCase().includes(text.toLowerCase())) continue;
      found.push({ type: 'piece', id, name, about: `Pour ${pour.name} · ${location}` });
    }
  }
  return found.length > 0 ? found.slice(0, MAX_FOUND) : undefined;
}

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
  if (found.length === 0) return searchYard(actor, text);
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
