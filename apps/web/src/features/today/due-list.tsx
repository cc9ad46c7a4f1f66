import type { DueListing } from '@castbook/contracts';
import { BREAK_KEY_PREFIX, cylinderOfKey } from '@castbook/records';
import { AlarmClock, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { cylinderHref, stepHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import { joinBreaks } from './join-breaks';

export type Due = Omit<DueListing, 'pour'> & { pour?: string };

function hrefOf(work: Due): string {
  if (!work.key.startsWith(BREAK_KEY_PREFIX)) return stepHref(work.pourId, work);
  const { setId, cylinder } = cylinderOfKey(work.key);
  return cylinderHref(work.pourId, setId, cylinder);
}

export function DueList({ due }: { due: Due[] }): ReactNode {
  const show = useShow();
  const now = useNow();
  return (
    <ul className="divide-y">
      {joinBreaks(due).map((work) => (
        <li key={`${work.pourId} ${work.key}`}>
          <Link href={hrefOf(work)} className="flex min-h-14 items-center gap-3 py-2">
            <span className="min-w-0 flex-1">
              <span className="block font-semibold">{work.title}</span>
              <span className="block text-sm text-muted">
                {work.pour && `Pour ${work.pour} · `}
                {show.instant(work.dueAt)}
              </span>
            </span>
            {(work.closesAt ?? work.dueAt) < now && (
              <Badge tone="fail" icon={AlarmClock}>
                Overdue
              </Badge>
            )}
            <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
          </Link>
        </li>
      ))}
    </ul>
  );
}
