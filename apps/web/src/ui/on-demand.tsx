import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { Button } from './button';
import { Loading, Notice } from './states';

function NotFetched(): ReactNode {
  return (
    <Notice tone="fail" action={<Button onClick={() => location.reload()}>Reload</Button>}>
      This part of the app is not on the device. Reload when the server is in reach.
    </Notice>
  );
}

/**
 * A component whose code is fetched when it is first shown. An installed app holds that code.
 * It is not for what a measurement needs, because the app may not be installed yet.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  // Over plain HTTP the app is never installed, so this cannot wait until the Wi-Fi is gone.
  if (globalThis.isSecureContext === false) load().catch(() => undefined);
  const Loaded = lazy<ComponentType<Props>>(async () => ({
    default: await load().catch(() => NotFetched),
  }));
  return function OnDemand(props: Props): ReactNode {
    return (
      <Suspense fallback={<Loading />}>
        <Loaded {...props} />
      </Suspense>
    );
  };
}
