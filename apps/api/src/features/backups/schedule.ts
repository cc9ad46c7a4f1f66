import { DAY_MS, dayOf, HOUR_MS, type Instant, instantAt, instantOf } from '@castbook/engine';

/** After the evening's pours, and before the breaks at dawn. */
const NIGHTLY_AT = '02:00';
const STALE_AFTER_MS = 36 * HOUR_MS;

/** True if 2 am has passed since `last`, so a server that was off at night catches up. */
export function isNightlyDue(last: Instant, now: Date, timeZone: string): boolean {
  const nights = [now.getTime(), now.getTime() - DAY_MS].map((epochMs) =>
    instantAt(`${dayOf(instantOf(epochMs), timeZone)}T${NIGHTLY_AT}`, timeZone),
  );
  return nights.some((night) => last < night && night <= now.toISOString());
}

export function isStale(last: Instant, now: Date): boolean {
  return now.getTime() - Date.parse(last) > STALE_AFTER_MS;
}
