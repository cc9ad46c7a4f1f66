import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { lineHref } from '@/features/gates/line-href';
import { cylinderHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import type { DueListing } from '@castbook/contracts';
import {
  type Alike,
  BREAK_KEY_PREFIX,
  cylinderOfKey,
  dueInWords,
  likeDueWork,
} from '@castbook/records';
import { AlarmClock, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { joinBreaks } from './join-breaks';

export type Due = Omit<DueListing, 'pour'> & { pour?: string };

function hrefOf(line: Alike<Due>): string {
  const [work] = line;
  if (!work.key.startsWith(BREAK_KEY_PREFIX)) return lineHref(work.pourId, line);
  const { setId, cylinder } = cylinderOfKey(work.key);
  return cylinderHref(work.pourId, setId, cylinder);
}

function DueLine({ line }: { line: Alike<Due> }): ReactNode {
  const show = useShow();
  const now = useNow();
  const [{ pour, dueAt, closesAt }] = line;
  const { title, pieces } = dueInWords(line);
  return (
    <Link href={hrefOf(line)} className="flex min-h-14 items-center gap-3 py-2">
      <span className="min-w-0 flex-1">
        <span className="block font-semibold">{title}</span>
        {pieces && <span className="block">{pieces}</span>}
        <span className="block text-sm text-muted">
          {pour && `Pour ${pour} · `}
          {show.instant(dueAt)}
        </span>
      </span>
      {(closesAt ?? dueAt) < now && (
        <Badge tone="fail" icon={AlarmClock}>
          Overdue
        </Badge>
      )}
      <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
    </Link>
  );
}

export function DueList({ due }: { due: Due[] }): ReactNode {
  return (
    <ul className="divide-y">
      {likeDueWork(joinBreaks(due)).map((line) => (
        <li key={`${line[0].pourId} ${line[0].key}`}>
          <DueLine line={line} />
        </li>
      ))}
    </ul>
  );
}
