import { type Actor, Problem } from '@castbook/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { get } from '@/data/api/client';
import { ACTOR_KEY, rememberActor, rememberedActor } from '@/data/api/who';
import { ActorContext } from '@/data/hooks/session';
import { useOutboxChanges } from '@/data/hooks/use-outbox';
import { useTablet } from '@/data/hooks/use-tablet';
import { useServiceWorker } from '@/data/offline/app-update';
import { freshOrKept } from '@/data/offline/fresh-or-kept';
import { onDemand } from '@/ui/on-demand';
import { Loaded } from '@/ui/states';
import { Frame } from './frame';

const LockedTablet = onDemand(
  async () => (await import('@/features/sync/pin/locked-tablet')).LockedTablet,
);

async function askServer(): Promise<Actor | null> {
  try {
    return await get('/session');
  } catch (error) {
    if (error instanceof Problem && error.code === 'signed-out') return null;
    throw error;
  }
}

/** Remembers who is at the device, and follows another tab in which that changes. */
function useRemembered(actor: Actor | null | undefined): void {
  const queries = useQueryClient();
  useEffect(() => {
    if (actor !== undefined) rememberActor(actor);
    const follow = ({ key }: StorageEvent): void => {
      const isOther = JSON.stringify(rememberedActor()) !== JSON.stringify(actor);
      if (key === ACTOR_KEY && actor !== undefined && isOther) void queries.resetQueries();
    };
    window.addEventListener('storage', follow);
    return () => window.removeEventListener('storage', follow);
  }, [actor, queries]);
}

/** Asks for a sign-in in place of the page, so that the address, such as a scanned label's, is kept. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const session = useQuery({
    queryKey: ['session'],
    queryFn: (context) => freshOrKept(context, askServer, () => Promise.resolve(rememberedActor())),
  });
  useRemembered(session.data);
  useServiceWorker();
  useOutboxChanges();
  useTablet(session.data);
  return (
    <Loaded query={session}>
      {(actor) =>
        actor ? (
          <ActorContext key={`${actor.id} ${actor.plant.id}`} value={actor}>
            <Frame>{children}</Frame>
          </ActorContext>
        ) : (
          <LockedTablet />
        )
      }
    </Loaded>
  );
}
