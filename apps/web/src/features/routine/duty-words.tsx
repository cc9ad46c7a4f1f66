import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { Badge } from '@/ui/badge';
import type { Duty, RoutineItem } from '@castbook/contracts';
import { dayOf, formatDay } from '@castbook/engine';
import { AlarmClock, Clock } from 'lucide-react';
import type { ReactNode } from 'react';

export function nameOfItem({ work, title, subject }: RoutineItem): string {
  return work === 'task' ? title : `${title}: ${subject}`;
}

export function datesOfDuty({ dueOn, lastDoneOn }: Duty): string {
  const last = lastDoneOn ? `Last done ${formatDay(lastDoneOn)}` : 'Not done yet';
  return dueOn ? `Due by ${formatDay(dueOn)} · ${last}` : last;
}

/** In a list of due work, only being late is worth a badge. */
export function DutyBadge({ duty, onlyLate }: { duty: Duty; onlyLate?: boolean }): ReactNode {
  const today = dayOf(useNow(), useShow().timeZone);
  if (duty.dueOn && duty.dueOn < today) {
    return (
      <Badge tone="fail" icon={AlarmClock}>
        Overdue
      </Badge>
    );
  }
  if (!duty.isDue || onlyLate) return null;
  return (
    <Badge tone="incomplete" icon={Clock}>
      Due
    </Badge>
  );
}
