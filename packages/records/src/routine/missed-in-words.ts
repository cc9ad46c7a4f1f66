import type { MissedWork } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';

/** `Not done on 3 production days, Mar 2, 2026 to Mar 5, 2026` */
export function missedInWords({ frequency, days }: MissedWork): string {
  const [first = '', last = first] = [days[0], days.at(-1)];
  if (first === last) return `Not done on ${formatDay(first)}`;
  const unit = frequency.every === 'production-day' ? 'production days' : 'days';
  return `Not done on ${days.length} ${unit}, ${formatDay(first)} to ${formatDay(last)}`;
}
