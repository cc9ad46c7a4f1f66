import { useShow } from '@/data/hooks/session';
import { Notice } from '@/ui/states';
import { dayOf, type Instant } from '@castbook/engine';
import type { ReactNode } from 'react';
import type { StockpileMoisture } from './stockpile-moisture';

interface MoistureNoteProps {
  name: string;
  moisture?: StockpileMoisture;
  /** When the concrete is batched. */
  at: Instant;
}

/** Names the moisture test behind a corrected weight, and warns unless it is that day's. */
export function MoistureNote({ name, moisture, at }: MoistureNoteProps): ReactNode {
  const show = useShow();
  if (!moisture) return <Notice tone="incomplete">{name} has no recent moisture test.</Notice>;
  const { test, free } = moisture;
  if (free === undefined) {
    return (
      <Notice tone="incomplete">
        The last test of {name} gives no free moisture. Give the stockpile its absorption, and enter
        the test again.
      </Notice>
    );
  }
  const said = `${name}: ${show.amount(free, '%')} free moisture, tested ${show.instant(test.measuredAt)} by ${test.author.name}.`;
  if (dayOf(test.measuredAt, show.timeZone) === dayOf(at, show.timeZone)) {
    return <p className="text-sm text-muted">{said}</p>;
  }
  return <Notice tone="incomplete">{said} This is not today’s test.</Notice>;
}
