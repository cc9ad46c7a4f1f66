import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import type { Queued } from '@/data/offline/storage';
import { labHref, stepHref } from '@/lib/routes';
import { Link } from '@/ui/link';
import { isLabKind, RECORD_KINDS } from '@castbook/records';
import type { ReactNode } from 'react';

function hrefOf({ pourId, entry }: Queued): string {
  const kind = RECORD_KINDS.find(({ name }) => name === entry.kind);
  if (kind && isLabKind(kind)) return labHref(kind.lab.tab);
  const { pieceId, nonconformanceId } = entry.data as {
    pieceId?: string;
    nonconformanceId?: string;
  };
  return stepHref(pourId, {
    step: kind?.scope === 'pour' ? kind.step : 'plan',
    pieceId,
    nonconformanceId,
  });
}

/** What an entry is, whose and when, with a link to where it was made. */
export function EntryHeading({
  queued,
  children,
}: {
  queued: Queued;
  children?: ReactNode;
}): ReactNode {
  const show = useShow();
  const { title, pourName, author, savedAt, entry, answer, state } = queued;
  const verdict = state === 'waiting' ? queued.verdict : answer?.verdict;
  const change = entry.corrects?.withdrawn ? ' (withdrawal)' : ' (correction)';
  return (
    <div className="flex flex-wrap items-center gap-2">
      <Link href={hrefOf(queued)} className="flex min-h-14 flex-1 basis-48 flex-col justify-center">
        <span className="link">
          {title}
          {entry.corrects && change}
        </span>
        <span className="text-sm text-muted">
          {[pourName && `Pour ${pourName}`, author.name, show.instant(savedAt)]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </Link>
      {children}
      {verdict && <VerdictBadge verdict={verdict} />}
    </div>
  );
}
