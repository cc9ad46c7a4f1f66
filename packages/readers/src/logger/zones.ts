import { DAY_MS, MINUTE_MS, Refusal } from '@castbook/engine';
import { parseOffset } from '../values/offsets';

/** A moment at which a zone's clocks change. Offsets are in milliseconds ahead of UTC. */
export interface ClockChange {
  at: number;
  before: number;
  after: number;
}

const SEARCH_STEP = 14 * DAY_MS;

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    const format =
      formats.get(timeZone) ??
      new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    formats.set(timeZone, format);
    return format;
  } catch {
    return undefined;
  }
}

export function isZone(name: string): boolean {
  return formatFor(name) !== undefined;
}

export function checkZone(zone: string): void {
  if (isZone(zone)) return;
  throw new Refusal('zone', `“${zone}” is not a time zone. Give one like America/Chicago.`);
}

export function offsetAt(zone: string, instant: number): number {
  return parseOffset(
    /GMT([-+−]\d\d:\d\d)?/.exec(formatFor(zone)?.format(instant) ?? '')?.[0] ?? '',
  );
}

/** The offsets in January and July, under the rules of 2025. */
export function seasonalOffsetsOf(zone: string): number[] {
  return [0, 6].map((month) => offsetAt(zone, Date.UTC(2025, month)));
}

/** The offset in winter, in either hemisphere. */
export function standardOffsetOf(zone: string): number {
  return Math.min(...seasonalOffsetsOf(zone));
}

/** Found by halving, because asking for the offset of each reading would be slow. */
export function changesBetween(zone: string, from: number, to: number): ClockChange[] {
  const changes: ClockChange[] = [];
  let before = offsetAt(zone, from);
  for (let start = from - (from % MINUTE_MS); start < to; start += SEARCH_STEP) {
    let early = start;
    let late = start + SEARCH_STEP;
    const after = offsetAt(zone, late);
    if (after === before) continue;
    while (late - early > MINUTE_MS) {
      const middle = early + Math.floor((late - early) / MINUTE_MS / 2) * MINUTE_MS;
      if (offsetAt(zone, middle) === before) early = middle;
      else late = middle;
    }
    if (late <= to) changes.push({ at: late, before, after });
    before = after;
  }
  return changes;
}
