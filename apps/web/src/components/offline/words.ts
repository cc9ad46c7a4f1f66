import { DAY_MS, HOUR_MS, MINUTE_MS } from '@castbook/engine';

export function entries(count: number): string {
  return count === 1 ? '1 entry' : `${count} entries`;
}

function spanOf(ms: number): [count: number, name: string] {
  if (ms < 1.5 * HOUR_MS) return [Math.round(ms / MINUTE_MS), 'minute'];
  return ms < 3 * DAY_MS ? [Math.round(ms / HOUR_MS), 'hour'] : [Math.round(ms / DAY_MS), 'day'];
}

/** "24 hours fast" */
export function clockError(aheadMs: number): string {
  const [count, name] = spanOf(Math.abs(aheadMs));
  return `${count} ${name}${count === 1 ? '' : 's'} ${aheadMs > 0 ? 'fast' : 'slow'}`;
}
