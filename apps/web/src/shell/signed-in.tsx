import { Problem, type Actor } from '@castbook/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { SignInScreen } from '@/accounts/sign-in-screen';
import { get } from '@/data/api';
import { ActorContext } from '@/data/session';
import { Loaded } from '@/ui/states';
import { Frame } from './frame';

async function whoIsSignedIn(): Promise<Actor | null> {
  try {
    return await get<Actor>('/session');
  } catch (error) {
    if (error instanceof Problem && error.code === 'signed-out') return null;
    throw error;
  }
}

/** Asks for a sign-in in place of the page, so that the address, such as a scanned label's, is kept. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const session = useQuery({ queryKey: ['session'], queryFn: whoIsSignedIn });
  return (
    <Loaded query={session}>
      {(actor) =>
        actor ? (
          <ActorContext key={`${actor.id} ${actor.plant.id}`} value={actor}>
            <Frame>{children}</Frame>
          </ActorContext>
        ) : (
          <SignInScreen />
        )
      }
    </Loaded>
  );
}
