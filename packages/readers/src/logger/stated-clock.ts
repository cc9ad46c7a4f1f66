import { parseOffset } from '../values/offsets';
import { isAbbreviation } from './abbreviations';
import { isZone, standardOffsetOf } from './zones';

/** What a file says of its clock. */
export interface StatedClock {
  offset?: number;
  zone?: string;
  /** Such as CST, whose meaning may depend on the place and the date. */
  abbreviation?: string;
  /** A zone that cannot be read, such as an offset that lost its sign. */
  unreadable?: string;
}

/** Zones as Windows and logger programs name them. The first that matches is meant. */
const REGIONS: [RegExp, string][] = [
  [/\bE\. Australia/i, 'Australia/Brisbane'],
  [/\b(AUS|Australian) Eastern/i, 'Australia/Sydney'],
  [/\bAUS Central/i, 'Australia/Darwin'],
  [/\bCen\. Australia|\bAustralian Central/i, 'Australia/Adelaide'],
  [/\bCanada Central|\bSaskatchewan/i, 'America/Regina'],
  [/\bCentral (Standard )?Time \(Mexico\)/i, 'America/Mexico_City'],
  [/\bUS Mountain Standard|\bArizona/i, 'America/Phoenix'],
  [/\bE[SD]T ?[/5] ?E[SD]T\b|\beastern (standard )?time/i, 'America/New_York'],
  [/\bC[SD]T ?[/6] ?C[SD]T\b|\bcentral (standard )?time/i, 'America/Chicago'],
  [/\bM[SD]T ?[/7] ?M[SD]T\b|\bmountain time/i, 'America/Denver'],
  [/\bP[SD]T ?[/8] ?P[SD]T\b|\bpacific (standard )?time/i, 'America/Los_Angeles'],
  [/\bA[SD]T ?\/ ?A[SD]T\b|\batlantic time/i, 'America/Halifax'],
  [/\bNewfoundland/i, 'America/St_Johns'],
  [/\bAK[SD]T ?\/ ?AK[SD]T\b|\bAlaska/i, 'America/Anchorage'],
  [/\bHawaii/i, 'Pacific/Honolulu'],
  [/\bChina Standard/i, 'Asia/Shanghai'],
  [/\bIndia Standard/i, 'Asia/Kolkata'],
  [/\bCentral Europe(an)? (Standard )?Time/i, 'Europe/Berlin'],
  [/\bCES?T ?\/ ?CES?T\b|\bW\. Europe Standard/, 'Europe/Berlin'],
  [/\b(GMT ?\/ ?BST|BST ?\/ ?GMT|GMT Standard Time)\b/, 'Europe/London'],
];

/** Names that mean a zone only where they stand alone, in brackets or after the word for one. */
const SHORT_NAME =
  /(?:^|[([]|(?:zone|tz|times?(?: are)?(?: in)?)[\s:=]+)(?:US )?(?:(eastern|central|mountain|pacific)|([ECMP])T)\s*(?:[)\]]|$)/i;
const SHORT_NAMES: Record<string, string> = {
  E: 'America/New_York',
  C: 'America/Chicago',
  M: 'America/Denver',
  P: 'America/Los_Angeles',
};
const SPELLED_OUT = /\b(atlantic|eastern|central|mountain|pacific) (standard|daylight)\b/i;

const IANA_NAME = /\b[A-Z][A-Za-z]+(\/[A-Z][\w+-]+)+/;
const WINDOWS_LABEL = /\(((?:UTC|GMT)(?:[-+−]\d\d:\d\d)?)\) (.+)/;

/** In `(UTC+01:00) Amsterdam, Berlin` the offset is that of winter, and the cities give the zone. */
function zoneOfCity(text: string): string | undefined {
  const [, offset = '', places] = WINDOWS_LABEL.exec(text) ?? [];
  if (!places) return undefined;
  const words = `_${places.replace(/\W+/g, '_')}_`;
  return Intl.supportedValuesOf('timeZone')
    .filter((zone) => words.includes(`_${zone.slice(zone.lastIndexOf('/') + 1)}_`))
    .find((zone) => standardOffsetOf(zone) === parseOffset(offset));
}

function zoneNamedIn(text: string, given: string | undefined): string | undefined {
  const named = IANA_NAME.exec(text)?.[0];
  if (named && isZone(named)) return named;
  const [, word, letter] = SHORT_NAME.exec(text) ?? [];
  const short = SHORT_NAMES[(word ?? letter ?? '').charAt(0).toUpperCase()];
  const region = REGIONS.find(([name]) => name.test(text))?.[1] ?? short;
  if (!region) return zoneOfCity(text);

  // Regina keeps Central Standard Time too, but all year, so the zone that was given knows better.
  const isShared = /(^|[:,(]|zone) *(Australian )?(eastern|central|pacific) standard time\)?$/i;
  const fits = given && isShared.test(text) && standardOffsetOf(given) === standardOffsetOf(region);
  return fits ? given : region;
}

function abbreviationIn(text: string): string | undefined {
  const [, region, season] = SPELLED_OUT.exec(text) ?? [];
  if (region && season) return `${region[0]}${season[0]}T`.toUpperCase();
  if (/offset/i.test(text)) return undefined;
  if (/universal time|\bzulu\b/i.test(text)) return 'UTC';
  // In small letters only at the end, since "est. time" is an estimate.
  const words =
    text.match(/\b([A-Z]{3,4}|[Uu]tc|[Gg]mt|[A-Za-z][a-z]{2,3}(?=[)\]]|$))\b(?! ?[-+−] ?\d)/g) ??
    [];
  return words.map((word) => word.toUpperCase()).find(isAbbreviation);
}

/** What one heading, line or cell says. Nothing, if it names no zone. */
function clockIn(written: string, given: string | undefined): StatedClock | undefined {
  const zone = zoneNamedIn(written, given);
  if (zone) return { zone };

  // As in TimeUTC, UTCDateTime and time_utc.
  const text = written.replace(/_(?=\p{L})|(?<=\p{Ll})(?=\p{Lu}{3})|(?<=UTC|GMT)(?=\p{Lu})/gu, ' ');
  const numeric = NUMERIC.exec(text)?.[1];
  const garbled = /(?:utc|gmt)[ _]?[-+−]?\d[\d _:.]*/i.exec(text)?.[0].trim();
  if (garbled && !numeric && /[1-9]/.test(garbled)) return { unreadable: garbled };
  const bracketed = /\(([-+−]\d\d:?\d\d)\)/.exec(text)?.[1];
  const offset = [numeric ?? '', bracketed ?? ''].map(parseOffset).find(Number.isFinite);
  if (offset !== undefined) return { offset };
  if (numeric) return { unreadable: numeric };

  const abbreviation = abbreviationIn(text);
  if (!abbreviation) return undefined;
  return parseOffset(abbreviation) === 0 ? { offset: 0 } : { abbreviation };
}

/** Reads what stands where only a zone belongs, so that one that is not known is not passed over. */
export function clockNamed(text: string, given: string | undefined): StatedClock | undefined {
  if (/^\W*(local( time)?|none|n\/?a|auto\w*|default)?\W*$/i.test(text)) return undefined;
  if (/^0+([:.]0+)?$/.test(text)) return { offset: 0 };
  return clockIn(text, given) ?? { unreadable: text.slice(0, 40) };
}

const NUMERIC =
  /(?:utc|gmt|zone|offset|\btz)(?: ?\(h\w*\))?[\s:=()]*([-+−] ?\d{1,2}(?:\.\d+|:?\d\d)?)(?![.,]?\d)/i;
const ZONE_SETTING =
  /^\W*(?:\w+ )?(?:time[ _]?zone|zeitzone|tz|(?:utc|gmt)[ _]offset)\b[\s:=]*(.*)$/i;
const ABOUT_ZONE =
  /time[ _]?zone|zeitzone|\btz\b|(utc|gmt)[ _]offset|times? (are |is )?in\b|^\W*(utc|gmt)/i;
const ABOUT_CLOCK = /\btime(stamp)?s?\b|\bclock\b|^\W*zone\b|(utc|gmt) ?[-+−]/i;
/** The zone in which a file was printed or saved need not be that of its readings. */
const ONE_MOMENT = /(?<![-+−\d])\d\d?:\d\d|download|export|print|saved|created|generated/i;

/** Reads the heading of the time column, then the lines of the preamble, the plainest first. */
export function statedClock(
  heading: string,
  preamble: string[],
  given?: string,
): StatedClock | undefined {
  const texts = [
    heading,
    ...preamble.filter((line) => ABOUT_ZONE.test(line)),
    ...preamble.filter((line) => ABOUT_CLOCK.test(line) && !ONE_MOMENT.test(line)),
  ];
  const settings = preamble.map((line) => ZONE_SETTING.exec(line)?.[1] ?? '');
  return [
    ...texts.map((text) => clockIn(text, given)),
    ...settings.map((text) => clockNamed(text, given)),
  ].find(Boolean);
}
