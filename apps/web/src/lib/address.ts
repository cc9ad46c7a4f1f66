import { useRouter } from 'next/router';
import { useMemo, useState } from 'react';

/** With its closing slash, as links have it. */
export function usePathname(): string {
  return useRouter().pathname.replace(/\/?$/, '/');
}

function useQueryOf(href: string): URLSearchParams {
  return useMemo(() => new URL(href, location.origin).searchParams, [href]);
}

export function useSearchParams(): URLSearchParams {
  return useQueryOf(useRouter().asPath);
}

/**
 * The screen's query, and a way to change it with no step in the browser's history. The router
 * takes a moment, and a key pressed meanwhile would go to a form that is about to close. So the
 * new query shows at once.
 */
export function useChangingQuery(): [URLSearchParams, (href: string) => void] {
  const router = useRouter();
  const [pending, setPending] = useState<string>();
  const replace = (href: string): void => {
    setPending(href);
    void router
      .replace(href, undefined, { shallow: true })
      .finally(() => setPending((latest) => (latest === href ? undefined : latest)));
  };
  return [useQueryOf(pending ?? router.asPath), replace];
}
