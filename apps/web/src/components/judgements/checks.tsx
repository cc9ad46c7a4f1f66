import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { type Check, lacksMixRange, asShown } from '@castbook/engine';
import type { ReactNode } from 'react';
import { CitationLine } from './citation';
import { ToleranceBand } from './tolerance-band';
import { VerdictBadge } from './verdict';

function CheckRow({ check, cited }: { check: Check; cited?: boolean }): ReactNode {
  const show = useShow();
  return (
    <li className="grid grid-cols-[1fr_auto] items-center gap-x-4 gap-y-1 py-2 @xl:grid-cols-[2fr_3fr_7.5rem]">
      <div>
        <p className="text-sm text-muted">
          {check.title}
          {check.subject && `: ${check.subject}`}
        </p>
        <p className="text-xl font-bold figure">
          {show.value(asShown(check, show.units).measured)}
        </p>
      </div>
      <div className="order-1 col-span-full @xl:order-none @xl:col-span-1">
        <ToleranceBand {...check} />
      </div>
      <div className="text-right">
        {lacksMixRange(check) ? (
          <Badge>Not judged</Badge>
        ) : (
          <VerdictBadge verdict={check.verdict} />
        )}
      </div>
      <div className="order-2 col-span-full empty:hidden">
        {check.note && <p className="text-sm">{show.phrase(check.note)}</p>}
        {cited && <CitationLine citation={check} />}
      </div>
    </li>
  );
}

/** Each check on its band. With `cited`, also where its limit comes from. */
export function Checks({ checks, cited }: { checks: Check[]; cited?: boolean }): ReactNode {
  return (
    <ul className="@container divide-y">
      {checks.map((check, index) => (
        <CheckRow key={index} check={check} cited={cited} />
      ))}
    </ul>
  );
}
