import { useCallback, useMemo, useSyncExternalStore } from 'react';

/** Whether a media query matches. None does while the pages are exported. */
export function useMedia(query: string): boolean {
  const media = useMemo(() => globalThis.matchMedia?.(query), [query]);
  const watch = useCallback(
    (onChange: () => void) => {
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [media],
  );
  return useSyncExternalStore(
    watch,
    () => media.matches,
    () => false,
  );
}
