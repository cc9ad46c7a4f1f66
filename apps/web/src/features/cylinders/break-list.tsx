import type { DueBreak } from '@castbook/contracts';
import { dayOf, type Instant } from '@castbook/engine';
import { breakKeyOf } from '@castbook/records';
import { AlarmClock, ChevronRight, Hammer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { windowInWords } from './words';

const URGENCIES = ['Overdue', 'Due today', 'Coming'] as const;

export function keyOfDue({ setId, cylinder }: Pick<DueBreak, 'setId' | 'cylinder'>): string {
  return breakKeyOf({ setId, number: cylinder });
}

/** A break that has no window is overdue from the day after it is due. */
function urgencyOf(due: DueBreak, now: Instant, timeZone: string): (typeof URGENCIES)[number] {
  const today = dayOf(now, timeZone);
  if (due.closesAt ? due.closesAt < now : dayOf(due.dueAt, timeZone) < today) return 'Overdue';
  return dayOf(due.opensAt ?? due.dueAt, timeZone) <= today ? 'Due today' : 'Coming';
}

interface BreakListProps {
  breaks: DueBreak[];
  now: Instant;
  onOpen: (due: DueBreak) => void;
}

export function BreakList({ breaks, now, onOpen }: BreakListProps): ReactNode {
  const show = useShow();
  return URGENCIES.map((urgency) => {
    const listed = breaks.filter((due) => urgencyOf(due, now, show.timeZone) === urgency);
    if (listed.length === 0) return null;
    return (
      <Card key={urgency} title={urgency}>
        <ul className="divide-y">
          {listed.map((due) => (
            <li key={keyOfDue(due)}>
              <button
                type="button"
                onClick={() => onOpen(due)}
                className="flex min-h-16 w-full items-center gap-3 py-2 text-left hover:bg-sunken"
              >
                <span className="min-w-0 flex-1">
                  <span className="block text-lg">
                    <b>Pour {due.pour}</b> · {due.title}
                  </span>
                  <span className="block text-muted">{windowInWords(due, show)}</span>
                </span>
                {urgency === 'Overdue' && (
                  <Badge tone="fail" icon={AlarmClock}>
                    Overdue
                  </Badge>
                )}
                {urgency === 'Due today' && (due.opensAt ?? due.dueAt) <= now && (
                  <Badge tone="accent" icon={Hammer}>
                    Break now
                  </Badge>
                )}
                <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
              </button>
            </li>
          ))}
        </ul>
      </Card>
    );
  });
}
