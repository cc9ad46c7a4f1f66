import type { ReactNode } from 'react';
import { Link } from './link';

/** A link in a table or a list, as tall as a gloved finger needs. */
export function TextLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} className="inline-flex min-h-12 min-w-12 items-center link">
      {children}
    </Link>
  );
}
