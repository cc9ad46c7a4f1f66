import { useActor } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { usePathname } from '@/lib/address';
import { Link } from '@/ui/link';
import { may } from '@castbook/contracts';
import clsx from 'clsx';
import { Ellipsis } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Place, PLACES } from './places';

/** A phone's bar has room for these and one more button. */
const PLACES_ON_A_PHONE = 5;

const ITEM = clsx(
  'flex min-h-14 flex-1 flex-col items-center justify-center gap-0.5 rounded-lg text-xs font-semibold outline-on-rail',
  'lg:min-h-12 lg:flex-none lg:flex-row lg:justify-start lg:gap-3 lg:px-3 lg:text-base',
);

/** A rail at a desk, and a bar under the thumb on a tablet. */
export function Navigation(): ReactNode {
  const { role } = useActor();
  const path = usePathname();
  const [isUnfolded, setUnfolded] = useState(false);
  const lab = useApi(may(role, 'read-plant') ? '/lab' : undefined).data;
  const places = PLACES.filter(
    ({ permission, isLab }) => may(role, permission) && (!isLab || lab?.isInUse),
  );
  const isCurrent = ({ href, covers }: Place): boolean =>
    path === href || covers.some((start) => path.startsWith(start));
  const further = places.length > PLACES_ON_A_PHONE + 1 ? places.slice(PLACES_ON_A_PHONE) : [];

  return (
    <nav
      aria-label="Main"
      className={clsx(
        'fixed z-20 grid grid-cols-6 bg-rail text-on-rail sm:flex print:hidden',
        'inset-x-0 bottom-0 gap-0.5 p-1',
        'lg:inset-y-0 lg:right-auto lg:w-56 lg:flex-col lg:gap-1 lg:overflow-y-auto lg:p-3',
      )}
    >
      <p className="mb-3 hidden items-center gap-2 px-1 text-xl font-bold tracking-tight lg:flex">
        <img src="/icon.svg" alt="" className="size-10" /> Castbook
      </p>
      {places.map((place) => (
        <Link
          key={place.href}
          href={place.href}
          aria-current={isCurrent(place) ? 'page' : undefined}
          onClick={() => setUnfolded(false)}
          className={clsx(
            ITEM,
            isCurrent(place) ? 'bg-rail-active' : 'hover:bg-rail-active/50',
            further.includes(place) && (isUnfolded ? 'row-start-1' : 'max-sm:hidden'),
            !further.includes(place) && isUnfolded && 'row-start-2',
          )}
        >
          <place.icon aria-hidden className="size-5 shrink-0" />
          <span className="lg:hidden">{place.short ?? place.label}</span>
          <span className="max-lg:hidden">{place.label}</span>
        </Link>
      ))}
      {further.length > 0 && (
        <button
          type="button"
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
          className={clsx(
            ITEM,
            'sm:hidden',
            isUnfolded && 'row-start-2',
            further.some(isCurrent) && 'bg-rail-active',
          )}
        >
          <Ellipsis aria-hidden className="size-5 shrink-0" /> More
        </button>
      )}
    </nav>
  );
}
