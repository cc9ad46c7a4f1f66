import type { AppProps } from 'next/app';
import Head from 'next/head';
import { useSyncExternalStore, type ReactNode } from 'react';
import { FaultBoundary } from '@/shell/fault-boundary';
import { Providers } from '@/shell/providers';
import { Loading } from '@/ui/states';
import '../globals.css';

const never = (): (() => void) => () => undefined;

export default function App({ Component, router }: AppProps): ReactNode {
  // An exported page knows neither its query nor its user, so it is drawn only in the browser.
  const isInBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <>
      <Head>
        <title>Castbook</title>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
      </Head>
      {isInBrowser ? (
        <Providers>
          <FaultBoundary key={router.pathname}>
            <Component />
          </FaultBoundary>
        </Providers>
      ) : (
        <Loading />
      )}
    </>
  );
}
