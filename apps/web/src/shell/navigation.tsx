import { may } from '@castbook/contracts';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { usePathname } from '@/data/address';
import { useActor } from '@/data/session';
import { Link } from '@/ui/link';
import { PLACES } from './places';

/** A rail at a desk, and a bar under the thumb on a tablet. */
export function Navigation(): ReactNode {
  const { role } = useActor();
  const path = usePathname();
  return (
    <nav
      aria-label="Main"
      className={clsx(
        'fixed z-20 flex bg-rail text-on-rail print:hidden',
        'inset-x-0 bottom-0 gap-0.5 overflow-x-auto p-1',
        'lg:inset-y-0 lg:right-auto lg:w-56 lg:flex-col lg:gap-1 lg:p-3',
      )}
    >
      <p className="mb-3 hidden items-center gap-2 px-1 text-xl font-bold tracking-tight lg:flex">
        <img src="/icon.svg" alt="" className="size-10" /> Castbook
      </p>
      {PLACES.filter((place) => may(role, place.permission)).map((place) => {
        const isCurrent =
          path === place.href || place.covers.some((start) => path.startsWith(start));
        return (
          <Link
            key={place.href}
            href={place.href}
            aria-current={isCurrent ? 'page' : undefined}
            className={clsx(
              'flex min-h-14 min-w-15 flex-1 flex-col items-center justify-center gap-0.5 rounded-lg text-xs font-semibold outline-on-rail',
              'lg:min-h-12 lg:flex-none lg:flex-row lg:justify-start lg:gap-3 lg:px-3 lg:text-base',
              isCurrent ? 'bg-rail-active' : 'hover:bg-rail-active/50',
            )}
          >
            <place.icon aria-hidden className="size-5 shrink-0" />
            <span className="lg:hidden">{place.short ?? place.label}</span>
            <span className="max-lg:hidden">{place.label}</span>
          </Link>
        );
      })}
    </nav>
  );
}
