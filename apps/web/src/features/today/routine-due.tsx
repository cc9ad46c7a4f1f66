import { datesOfDuty, DutyBadge, nameOfItem } from '@/features/routine/duty-words';
import { labHref } from '@/lib/routes';
import { Link } from '@/ui/link';
import type { Duty } from '@castbook/contracts';
import { kindNamed, type LabKind } from '@castbook/records';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';

/** The lab's part of the Due list. Each line leads to where its work is entered. */
export function RoutineDue({ due }: { due: Duty[] }): ReactNode {
  return (
    <div>
      <h3 className="text-sm font-semibold text-muted">In the lab and the batch plant</h3>
      <ul className="divide-y">
        {due.map((duty) => (
          <li key={duty.key}>
            <Link
              href={labHref((kindNamed(duty.kind) as LabKind).lab.tab)}
              className="flex min-h-14 items-center gap-3 py-2"
            >
              <span className="min-w-0 flex-1">
                <span className="block font-semibold">{nameOfItem(duty)}</span>
                <span className="block text-sm text-muted">{datesOfDuty(duty)}</span>
              </span>
              <DutyBadge duty={duty} onlyLate />
              <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
