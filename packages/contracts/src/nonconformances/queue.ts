import * as z from 'zod/mini';
import { choice, id, withDefault } from '../fields';
import { pageQuerySchema } from '../lists';
import { SEVERITY_NAMES, type Severity } from './nonconformance';
import type { CauseCategory } from './steps';

/** What a nonconformance waits for, in the order of its steps. */
export const NEED_NAMES = {
  disposition: 'Needs a decision',
  concurrence: 'Needs concurrence',
  repair: 'Needs repair',
  reinspection: 'Needs re-inspection',
  closure: 'Ready to close',
  nothing: 'Closed',
} as const;

export type Need = keyof typeof NEED_NAMES;

export function earliestNeed(needs: Need[]): Need | undefined {
  return (Object.keys(NEED_NAMES) as Need[]).find((need) => needs.includes(need));
}

export const QUEUE_ORDER_NAMES = {
  severity: 'Most severe first',
  oldest: 'Oldest first',
  newest: 'Newest first',
  ship: 'Soonest to ship first',
} as const;

export const nonconformanceQuerySchema = z.extend(pageQuerySchema, {
  status: z.optional(choice('Status', { open: 'Open', closed: 'Closed' })),
  need: z.optional(choice('Waiting for', NEED_NAMES)),
  severity: z.optional(choice('Severity', SEVERITY_NAMES)),
  order: withDefault(choice('Order', QUEUE_ORDER_NAMES), 'severity'),
  projectId: z.optional(id()),
  like: z
    .optional(id())
    .check(z.describe('Only earlier cases of the same kind as this nonconformance.')),
});

export type NonconformanceQuery = z.output<typeof nonconformanceQuerySchema>;

export interface NonconformanceListing {
  id: string;
  number: number;
  name: string;
  title: string;
  severity: Severity;
  status: 'open' | 'closed';
  need: Need;
  cause: CauseCategory | null;
  openedAt: string;
  closedAt: string | null;
  /** The earliest planned ship date among its pieces. */
  shipOn: string | null;
  pourId: string;
  pour: string;
  pieces: { id: string; name: string }[];
}
