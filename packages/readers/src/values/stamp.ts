import { HOUR_MS, MINUTE_MS } from '@castbook/engine';
import { parseOffset } from './offsets';

/** A date and time taken apart. The date stays text until its order is known. */
export interface Stamp {
  /** Empty if there is only a time. */
  date: string;
  /** Milliseconds from midnight; past a day for an elapsed time. NaN if there is only a date. */
  clock: number;
  /** Milliseconds ahead of UTC. NaN if not stated. */
  offset: number;
}

const CLOCK =
  /(?<![\d:])(\d{1,4})[:h]([0-5]?\d)(?::([0-5]?\d)(?:[.,:](\d{1,9}))?)?(?![\d:])(?:\s*([ap])\.?\s?m\b\.?)?/i;
const ZONE = /^\(?((?:UTC|GMT)?\s*[-+−]\d\d?(?::?\d\d)?|Z|[A-Z]{3,4})\)?(?:\[[\w/]+\])?(?=\s|$)/;

/** Other ways to write a time, and the usual way. */
const RESPELLINGS: [RegExp, string][] = [
  [/^(\d{8})[T _]?(\d\d)(\d\d)(\d\d)?(Z|[-+]\d{4})?$/, '$1 $2:$3:0$4$5'],
  [/(?<=\d{2}[ T_])(\d\d?)[.-](\d\d)[.-](\d\d)$/, '$1:$2:$3'],
  [/(?<=[-./]\d{2,4} )(\d\d?)\.(\d\d)$/, '$1:$2'],
  [/(?<=^|\s)(\d\d?)\s*([ap]m)$/i, '$1:00 $2'],
];

export function splitStamp(written: string): Stamp {
  const text = written.includes(':') ? written : respelled(written);
  const match = CLOCK.exec(text);
  const clock = match ? clockOf(match) : NaN;
  if (!match || Number.isNaN(clock)) return { date: text, clock, offset: NaN };

  let end = match.index;
  while (end > 0 && ' T,_'.includes(text.charAt(end - 1))) end--;
  const date = text.slice(0, end);
  const after = text.slice(match.index + match[0].length).trim();
  if (after === '') return { date, clock, offset: NaN };

  // The date, or only its year, may follow: "Tue Oct 03 16:33:00 CDT 2017".
  const zone = ZONE.exec(after);
  const rest = after.slice(zone?.[0].length ?? 0);
  return { date: `${date} ${rest}`.trim(), clock, offset: parseOffset(zone?.[1] ?? '') };
}

function respelled(text: string): string {
  const usual = RESPELLINGS.reduce((each, [from, to]) => each.replace(from, to), text);
  return usual.replace(/:0(\d\d)/, ':$1');
}

function clockOf(match: RegExpExecArray): number {
  let hour = Number(match[1]);
  const half = match[5]?.toLowerCase();
  if (half === 'a' && hour > 12) return NaN;
  if (half && hour <= 12) hour = (hour % 12) + (half === 'p' ? 12 : 0);
  const fraction = match[4] ? Math.round(Number(`0.${match[4]}`) * 1000) : 0;
  return hour * HOUR_MS + Number(match[2]) * MINUTE_MS + Number(match[3] ?? 0) * 1000 + fraction;
}
