import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useNow } from '@/data/hooks/use-now';
import { Card } from '@/ui/card';
import { dayOf, daysAfter } from '@castbook/engine';
import { frequencyInWords, missedInWords } from '@castbook/records';
import type { ReactNode } from 'react';
import { nameOfItem } from './duty-words';

const DAYS_BACK = 30;

export function MissedCard(): ReactNode {
  const today = dayOf(useNow(), useShow().timeZone);
  const missed = useApi('/lab/missed', { from: daysAfter(today, -DAYS_BACK), to: today }).data;
  if (!missed?.length) return null;
  return (
    <Card title={`Missed in the last ${DAYS_BACK} days`}>
      <p className="text-muted">These are gaps in the plant’s audit. They hold no piece back.</p>
      <ul className="divide-y">
        {missed.toReversed().map((gap) => (
          <li key={`${gap.key} ${gap.days[0]}`} className="py-2">
            <span className="block font-semibold">{nameOfItem(gap)}</span>
            <span className="block text-sm text-muted">
              {frequencyInWords(gap.frequency)} · {missedInWords(gap)}
            </span>
          </li>
        ))}
      </ul>
    </Card>
  );
}
