import type { Actor } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { type QueryClient, useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { isReachable, isUnreachable } from '@/data/api/request';
import { keepClock } from '@/data/offline/clock';
import { worksOffline } from '@/data/offline/held-files';
import { renewKey } from '@/data/offline/people';
import { holdup, sendWaiting } from '@/data/offline/sender';
import { stockUp } from '@/data/offline/stock-up';

const TICK_MS = 4000;

function run(actor: Actor, queries: QueryClient): () => void {
  let needsKey = !actor.byPin && !actor.plant.isSample;
  let sentAt = -Infinity;
  let stockedAt = -Infinity;
  let reconnectedAt = -Infinity;

  const send = (): void => {
    sentAt = performance.now();
    if (needsKey) {
      needsKey = false;
      renewKey(actor).catch((error: unknown) => (needsKey = isUnreachable(error)));
    }
    void sendWaiting(actor, queries);
  };
  const tick = (): void => {
    keepClock();
    const isHeldUp = !isReachable.get() || holdup.get().problem !== undefined;
    if (isHeldUp || performance.now() - sentAt > MINUTE_MS) send();
    if (isHeldUp || document.hidden || performance.now() - stockedAt < MINUTE_MS) return;
    stockedAt = performance.now();
    void stockUp(actor);
  };
  // A moment in range must be enough, both to send and to catch up.
  const reconnected = (): void => {
    // One route that keeps failing must not set off a storm of requests.
    if (!isReachable.get() || performance.now() - reconnectedAt < TICK_MS / 2) return;
    reconnectedAt = performance.now();
    stockedAt = -Infinity;
    send();
    void queries.invalidateQueries({}, { cancelRefetch: false });
  };

  send();
  const timer = setInterval(tick, TICK_MS);
  const unwatch = isReachable.watch(reconnected);
  window.addEventListener('online', send);
  document.addEventListener('visibilitychange', send);
  return () => {
    clearInterval(timer);
    unwatch();
    window.removeEventListener('online', send);
    document.removeEventListener('visibilitychange', send);
  };
}

/** While a member of staff is at the device: sends what waits, and keeps the open work on it. */
export function useTablet(actor: Actor | null | undefined): void {
  const queries = useQueryClient();
  useEffect(
    () => (actor && worksOffline(actor) ? run(actor, queries) : undefined),
    [actor, queries],
  );
}
