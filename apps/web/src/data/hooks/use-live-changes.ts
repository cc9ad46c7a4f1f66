import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { apiUrl } from '@/data/api/client';

const RETRY_MS = 5000;
const GATHERING_MS = 500;

/** Reads the screen again when anyone changes the plant's records. */
export function useLiveChanges(): void {
  const queries = useQueryClient();

  useEffect(() => {
    let source: EventSource | undefined;
    let gathering: number | undefined;

    const readAgain = (pourId?: string): void => {
      const options = { cancelRefetch: false };
      void queries.invalidateQueries({ queryKey: pourId ? ['pour', pourId] : ['pour'] }, options);
      gathering ??= window.setTimeout(() => {
        gathering = undefined;
        void queries.invalidateQueries({ queryKey: ['api'] }, options);
      }, GATHERING_MS);
    };

    // A browser has few connections to one server, so a hidden tab gives its own up.
    const connect = (): void => {
      if (document.hidden) return source?.close();
      if (source && source.readyState !== EventSource.CLOSED) return;
      source = new EventSource(apiUrl('/changes'));
      source.onmessage = (event) => readAgain(JSON.parse(event.data).pourId);
      source.onerror = () => source?.addEventListener('ready', () => readAgain(), { once: true });
    };

    connect();
    const retrying = setInterval(connect, RETRY_MS);
    document.addEventListener('visibilitychange', connect);
    return () => {
      clearInterval(retrying);
      document.removeEventListener('visibilitychange', connect);
      source?.close();
    };
  }, [queries]);
}
