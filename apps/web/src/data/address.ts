import { useRouter } from 'next/router';
import { useMemo } from 'react';

/** With its closing slash, as links have it. */
export function usePathname(): string {
  return useRouter().pathname.replace(/\/?$/, '/');
}

export function useSearchParams(): URLSearchParams {
  const { asPath } = useRouter();
  return useMemo(() => new URL(asPath, location.origin).searchParams, [asPath]);
}

/** Changes the query of the screen that is shown, with no step in the browser's history. */
export function useReplaceAddress(): (href: string) => void {
  const router = useRouter();
  return (href) => void router.replace(href, undefined, { shallow: true });
}
