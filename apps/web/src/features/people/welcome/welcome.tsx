import { Problem } from '@castbook/contracts';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useSyncExternalStore } from 'react';
import { send } from '@/data/api/client';
import { ButtonLink } from '@/ui/button';
import { Loaded } from '@/ui/states';
import { FrontDoor } from '../front-door';
import { setUpToken } from '../set-up-token';
import { ChoosePassword } from './choose-password';
import { FirstStart } from './first-start';

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

/** Undefined until the page runs in a browser. */
function useToken(): string | undefined {
  const read = (): string => location.hash.slice(1) || setUpToken.read();
  return useSyncExternalStore(onHashChange, read, () => undefined);
}

function SpentLink(): ReactNode {
  return (
    <FrontDoor title="This link was used or has expired">
      <p>
        If you have an account, sign in, or ask your administrator for a new link. If no plant is
        set up yet, start Castbook again and it prints another.
      </p>
      <ButtonLink variant="primary" href="/">
        Sign in
      </ButtonLink>
    </FrontDoor>
  );
}

/** Where every one-time link leads. */
export function Welcome(): ReactNode {
  const token = useToken();
  const query = useQuery({
    queryKey: ['link', token],
    queryFn: () => send('POST', '/link', { token }),
    enabled: token !== undefined,
    staleTime: Infinity,
  });
  if (token === undefined) return null;
  if (query.error instanceof Problem && query.error.code === 'forbidden') return <SpentLink />;
  return (
    <Loaded query={query}>
      {(link) =>
        link.purpose === 'set-up' ? (
          <FirstStart token={token} />
        ) : (
          <ChoosePassword token={token} link={link} />
        )
      }
    </Loaded>
  );
}
