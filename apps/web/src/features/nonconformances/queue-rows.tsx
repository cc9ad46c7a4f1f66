import { CAUSE_NAMES, type NonconformanceListing } from '@castbook/contracts';
import { DAY_MS, formatDay, type Instant } from '@castbook/engine';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { nonconformanceHref } from '@/lib/routes';
import { Link } from '@/ui/link';
import { NeedBadge, SeverityBadge } from './badges';

const MAX_PIECES_NAMED = 3;

function ageOf(openedAt: Instant, now: Instant): string {
  const days = Math.floor((Date.parse(now) - Date.parse(openedAt)) / DAY_MS);
  if (days < 1) return 'Open under a day';
  return days === 1 ? 'Open 1 day' : `Open ${days} days`;
}

function Row({ listing, now }: { listing: NonconformanceListing; now: Instant }): ReactNode {
  const show = useShow();
  const { id, pourId, pieces, closedAt, cause, shipOn } = listing;
  const names = pieces.map(({ name }) => name);
  const facts = [
    `Pour ${listing.pour}`,
    names.length > MAX_PIECES_NAMED ? `${names.length} pieces` : names.join(', '),
    closedAt ? `Closed ${show.instant(closedAt)}` : ageOf(listing.openedAt, now),
    cause && `Cause: ${CAUSE_NAMES[cause].toLowerCase()}`,
    shipOn && !closedAt && `Ships ${formatDay(shipOn)}`,
  ];
  return (
    <li>
      <Link
        href={nonconformanceHref(pourId, id)}
        className="flex min-h-16 flex-wrap items-center gap-2 py-2 hover:bg-sunken"
      >
        <span className="min-w-0 flex-1 basis-64">
          <span className="block font-semibold">
            <span className="link">{listing.name}</span> {listing.title}
          </span>
          <span className="block text-sm text-muted">{facts.filter(Boolean).join(' · ')}</span>
        </span>
        <SeverityBadge severity={listing.severity} />
        <NeedBadge need={listing.need} />
      </Link>
    </li>
  );
}

export function QueueRows({ items }: { items: NonconformanceListing[] }): ReactNode {
  const now = useNow();
  return (
    <ul className="divide-y">
      {items.map((listing) => (
        <Row key={listing.id} listing={listing} now={now} />
      ))}
    </ul>
  );
}
