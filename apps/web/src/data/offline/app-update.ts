import { HOUR_MS } from '@castbook/engine';
import { useEffect } from 'react';
import { Watched } from '@/lib/watched';

/** A new version, wholly downloaded. It takes over when asked, or once every tab is closed. */
export const waitingUpdate = new Watched<ServiceWorker | undefined>(undefined);

/** Whether the app itself is on the device, and so opens with no server. */
export const isInstalled = new Watched(false);

export function applyUpdate(worker: ServiceWorker): void {
  worker.postMessage({ type: 'SKIP_WAITING' });
}

async function install(): Promise<void> {
  const workers = navigator.serviceWorker;
  const registration: ServiceWorkerRegistration | undefined = await workers.register('/sw.js');
  if (!registration) return;
  void workers.ready.then(() => isInstalled.set(true));

  const offer = (): void => {
    const { waiting, active } = registration;
    if (waiting && active) waitingUpdate.set(waiting);
  };
  const follow = (): void => registration.installing?.addEventListener('statechange', offer);
  offer();
  follow();
  registration.addEventListener('updatefound', follow);
  // The old version's scripts are gone, in every tab.
  workers.addEventListener('controllerchange', () => waitingUpdate.get() && location.reload());
  setInterval(() => void registration.update().catch(() => undefined), HOUR_MS);
}

export function useServiceWorker(): void {
  useEffect(() => {
    const isPossible = 'serviceWorker' in navigator && process.env.NODE_ENV === 'production';
    // It fails with no server or an untrusted certificate. The outbox page then says so.
    if (isPossible) install().catch(() => undefined);
  }, []);
}
