import { Problem } from '@castbook/contracts';
import { QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Keypad } from '@/components/keypad/keypad';
import { usePathname } from '@/lib/address';
import { ConfirmProvider } from '@/ui/confirm';
import { SignedIn } from './signed-in';

/** The pages that need no sign-in. */
const OPEN_PATHS = ['/welcome/'];

function createQueryClient(): QueryClient {
  const client: QueryClient = new QueryClient({
    queryCache: new QueryCache({
      onError(error, query) {
        const hasExpired = error instanceof Problem && error.code === 'signed-out';
        if (hasExpired && query.queryKey[0] !== 'session') client.setQueryData(['session'], null);
      },
    }),
    // The server is often on the plant's own network, which the browser may take for "offline".
    defaultOptions: {
      queries: { retry: false, networkMode: 'always', staleTime: 5000 },
      mutations: { networkMode: 'always' },
    },
  });
  return client;
}

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createQueryClient);
  const isOpen = OPEN_PATHS.includes(usePathname());
  return (
    <QueryClientProvider client={client}>
      <ConfirmProvider>
        {isOpen ? children : <SignedIn>{children}</SignedIn>}
        <Keypad />
      </ConfirmProvider>
    </QueryClientProvider>
  );
}
