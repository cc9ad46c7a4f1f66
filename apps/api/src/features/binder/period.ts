import type { BinderDates, PlantSettings } from '@castbook/contracts';
import { endOfDay, type Instant, Refusal, startOfDay } from '@castbook/engine';

export interface Period {
  from: Instant;
  /** The first instant after it. */
  until: Instant;
}

/** Both days are included, by the plant's clock. */
export function periodOf({ from, to }: BinderDates, { timeZone }: PlantSettings): Period {
  if (to < from) throw new Refusal('to', 'The last day is before the first.');
  return { from: startOfDay(from, timeZone), until: endOfDay(to, timeZone) };
}

export function during({ from, until }: Period): { gte: Instant; lt: Instant } {
  return { gte: from, lt: until };
}
