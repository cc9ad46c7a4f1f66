import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** An installed app holds every page already, so none is fetched just for being in view. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
