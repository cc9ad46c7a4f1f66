import { parseOffset } from '../values/offsets';
import { isZone, standardOffsetOf } from './zones';

/** What a file says of its clock. */
export interface StatedClock {
  offset?: number;
  zone?: string;
  /** An offset that cannot be read, such as one that lost its sign. */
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
  [/\bE[SD]T ?\/ ?E[SD]T\b|\beastern (standard )?time/i, 'America/New_York'],
  [/\bC[SD]T ?\/ ?C[SD]T\b|\bcentral (standard )?time/i, 'America/Chicago'],
  [/\bM[SD]T ?\/ ?M[SD]T\b|\bmountain time/i, 'America/Denver'],
  [/\bP[SD]T ?\/ ?P[SD]T\b|\bpacific (standard )?time/i, 'America/Los_Angeles'],
  [/\batlantic time/i, 'America/Halifax'],
  [/\bNewfoundland/i, 'America/St_Johns'],
  [/\bAlaska/i, 'America/Anchorage'],
  [/\bCES?T ?\/ ?CES?T\b|\bW\. Europe Standard/, 'Europe/Berlin'],
  [/\b(GMT ?\/ ?BST|BST ?\/ ?GMT|GMT Standard Time)\b/, 'Europe/London'],
];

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
  const region = REGIONS.find(([name]) => name.test(text))?.[1];
  if (!region) return zoneOfCity(text);

  // Regina keeps Central Standard Time too, but all year, so the zone that was given knows better.
  const isShared = /(^|[:,(]|zone) *(Australian )?(eastern|central|pacific) standard time\)?$/i;
  const fits = given && isShared.test(text) && standardOffsetOf(given) === standardOffsetOf(region);
  return fits ? given : region;
}

/** Reads the heading of the time column, then any line of the preamble that is about the zone. */
export function statedClock(heading: string, preamble: string[], given?: string): StatedClock {
  const about = /time ?zone|zeitzone|\btz\b|(utc|gmt) offset|times? (are |is )?in\b|^\W*(utc|gmt)/i;
  for (const text of [heading, ...preamble.filter((line) => about.test(line))]) {
    const zone = zoneNamedIn(text, given);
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
