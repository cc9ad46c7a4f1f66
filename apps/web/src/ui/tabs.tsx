import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Link } from './link';

export interface Tab {
  href: string;
  label: string;
  isCurrent: boolean;
  mark?: ReactNode;
}

/** More than these fit across a tablet only in smaller type. */
const MAX_AT_FULL_SIZE = 6;

/** They wrap onto a second row, so that none is ever out of sight. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  const isCrowded = tabs.length > MAX_AT_FULL_SIZE;
  return (
    <nav aria-label={label} className="flex flex-wrap gap-1 rounded-xl bg-sunken p-1 print:hidden">
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          aria-current={tab.isCurrent ? 'page' : undefined}
          className={clsx(
            'flex min-h-12 grow items-center justify-center gap-1.5 rounded-lg px-2.5 font-semibold whitespace-nowrap',
            isCrowded && 'sm:max-xl:gap-1 sm:max-xl:px-1 sm:max-xl:text-sm',
            tab.isCurrent ? 'bg-card shadow-sm' : 'text-muted hover:text-ink',
          )}
        >
          {tab.mark}
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
