import { HOUR_MS, MINUTE_MS } from '@castbook/engine';
import { digitAt } from './numbers';
import { parseOffset } from './offsets';

/** A date and time taken apart. The date stays text until its order is known. */
export interface Stamp {
  /** Empty if there is only a time. */
  date: string;
  /** Milliseconds from midnight; past a day for an elapsed time. NaN if there is only a date. */
  clock: number;
  /** Milliseconds ahead of UTC. NaN if not stated. */
  offset: number;
  /** A zone other than UTC that is given by name, such as `CST` or `America/Denver`. */
  zone?: string;
}

const MAX_STAMP_LENGTH = 80;
const CLOCK =
  /(?<![\d:])(\d{1,4})[:h]([0-5]?\d)(?::([0-5]?\d)(?:[.,:](\d{1,9}))?)?(?![\d:])(?:\s*([ap])(?:\.?\s?m\b\.?|$))?/i;
const ZONE =
  /^\(?((?:UTC|GMT)?\s*[-+−]\d\d?(?::?\d\d)?|[Zz]|utc|gmt|[A-Z]{3,4}|[ECMP]T|[A-Z][A-Za-z]+(?:\/[A-Z][\w+-]+)+)\)?(?:\[[\w/]+\])?(?=\s|$)/;
/** Chinese, Japanese and Korean put the half of the day before the hour. */
const EAST_ASIAN_CLOCK =
  /^(.*?) ?(?:(上午|午前|오전)|下午|午後|오후) ?(\d\d?)[:时時](\d\d)(?:[:分](\d\d))?[分秒]?$/;

/** Other ways to write a time, and the usual way. */
const RESPELLINGS: [RegExp, string][] = [
  [/^(\d{8})[T _]?(\d\d)(\d\d)(\d\d)?(Z|[-+]\d{4})?$/, '$1 $2:$3:0$4$5'],
  [/(?<=\d{2}[ T_])(\d\d?)[.-](\d\d)[.-](\d\d)$/, '$1:$2:$3'],
  [/(?<=[-./]\d{2,4} )(\d\d?)\.(\d\d)$/, '$1:$2'],
  [/(?<=^|\s)(\d\d?)\s*([ap]m)$/i, '$1:00 $2'],
];

export function splitStamp(written: string): Stamp {
  if (written.length > MAX_STAMP_LENGTH) return { date: written, clock: NaN, offset: NaN };
  return plainStamp(written) ?? anyStamp(usualSpelling(written));
}

function usualSpelling(written: string): string {
  const [, date, morning, hour, minute, second = '00'] = EAST_ASIAN_CLOCK.exec(written) ?? [];
  if (hour) return `${date} ${hour}:${minute}:${second} ${morning ? 'AM' : 'PM'}`;
  return written.includes(':') ? written : respelled(written);
}

/** The usual case without a pattern, for speed: a date, a space, `17:05` or `5:05:00 PM`. */
function plainStamp(text: string): Stamp | undefined {
  const colon = text.indexOf(':');
  const space = text.lastIndexOf(' ', colon);
  const hourDigits = colon - space - 1;
  if (hourDigits < 1 || hourDigits > 2 || (space > 0 && !(digitAt(text, space - 1) >= 0))) {
    return undefined;
  }
  const hasSeconds = text[colon + 3] === ':';
  const end = colon + (hasSeconds ? 6 : 3);
  const isAfternoon = text.length === end + 3 && text.endsWith(' PM');
  const hasHalf = isAfternoon || (text.length === end + 3 && text.endsWith(' AM'));
  const hour = hourDigits === 2 ? twoDigitsAt(text, colon - 2) : digitAt(text, colon - 1);
  const minute = twoDigitsAt(text, colon + 1);
  const second = hasSeconds ? twoDigitsAt(text, colon + 4) : 0;
  const isValid = hour <= (hasHalf ? 12 : 24) && minute < 60 && second < 60;
  if (!isValid || (!hasHalf && text.length !== end)) return undefined;

  const hours = hasHalf ? (hour % 12) + (isAfternoon ? 12 : 0) : hour;
  const clock = hours * HOUR_MS + minute * MINUTE_MS + second * 1000;
  return { date: space < 0 ? '' : text.slice(0, space), clock, offset: NaN };
}

function twoDigitsAt(text: string, index: number): number {
  return digitAt(text, index) * 10 + digitAt(text, index + 1);
}

function anyStamp(text: string): Stamp {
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
  return { date: `${date} ${rest}`.trim(), clock, ...offsetOrZone(zone?.[1] ?? '') };
}

/** What a stamp's ending, or a cell beside the stamp, says of its zone. */
export function offsetOrZone(text: string): Pick<Stamp, 'offset' | 'zone'> {
  const offset = parseOffset(text);
  const isPlain = text === '' || offset === 0 || (!Number.isNaN(offset) && /\d/.test(text));
  return isPlain ? { offset } : { offset, zone: text };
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
