import { DAY_MS, MINUTE_MS, Refusal } from '@castbook/engine';
import { parseOffset } from '../values/offsets';

/** A moment at which a zone's clocks change. Offsets are in milliseconds ahead of UTC. */
export interface ClockChange {
  at: number;
  before: number;
  after: number;
}

/** What a file says of its clock. */
export interface StatedClock {
  offset?: number;
  zone?: string;
  /** An offset that cannot be read, such as one that lost its sign. */
  unreadable?: string;
}

const SEARCH_STEP = 14 * DAY_MS;
const REGIONS: [RegExp, string][] = [
  [/\bE[SD]T ?\/ ?E[SD]T\b|\beastern (standard )?time/i, 'America/New_York'],
  [/\bC[SD]T ?\/ ?C[SD]T\b|\bcentral (standard )?time/i, 'America/Chicago'],
  [/\bM[SD]T ?\/ ?M[SD]T\b|\bmountain time/i, 'America/Denver'],
  [/\bP[SD]T ?\/ ?P[SD]T\b|\bpacific (standard )?time/i, 'America/Los_Angeles'],
  [/\bCES?T ?\/ ?CES?T\b/, 'Europe/Berlin'],
  [/\b(GMT ?\/ ?BST|BST ?\/ ?GMT)\b/, 'Europe/London'],
];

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

export function checkZone(zone: string): void {
  if (formatFor(zone)) return;
  throw new Refusal('zone', `“${zone}” is not a time zone. Give one like America/Chicago.`);
}

export function offsetAt(zone: string, instant: number): number {
  return parseOffset(
    /GMT([-+−]\d\d:\d\d)?/.exec(formatFor(zone)?.format(instant) ?? '')?.[0] ?? '',
  );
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

/** Reads the heading of the time column, then any line of the preamble that is about the zone. */
export function statedClock(heading: string, preamble: string[]): StatedClock {
  const about = /time ?zone|zeitzone|\btz\b|(utc|gmt) offset|times? (are |is )?in\b|^\W*(utc|gmt)/i;
  for (const text of [heading, ...preamble.filter((line) => about.test(line))]) {
    const named = /\b[A-Z][a-z]+(\/[A-Z][A-Za-z_]+)+/.exec(text)?.[0];
    const zone = named && formatFor(named) ? named : REGIONS.find(([name]) => name.test(text))?.[1];
    if (zone) return { zone };

    const numeric = /(?:utc|gmt|zone|offset)[\s:=(]*([-+−] ?\d{1,2}(?::?\d\d)?)(?![.,]?\d)/i.exec(
      text,
    );
    const garbled = /(?:utc|gmt)[ _]?[-+−]?\d[\d _:.]*/i.exec(text)?.[0].trim();
    if (garbled && !numeric && /[1-9]/.test(garbled)) return { unreadable: garbled };
    const bracketed = /\(([-+−]\d\d:?\d\d)\)/.exec(text);
    const words = /offset/i.test(text)
      ? []
      : (text.match(/\b([A-Z]{3,4}|utc|gmt)\b(?! ?[-+−] ?\d)/g) ?? []);
    const offsets = [numeric?.[1] ?? '', bracketed?.[1] ?? '', ...words].map(parseOffset);
    const offset = offsets.find((each) => !Number.isNaN(each));
    if (offset !== undefined) return { offset };
  }
  return {};
}
