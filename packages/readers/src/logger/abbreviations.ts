import { HOUR_MS, Refusal } from '@castbook/engine';
import { formatOffset, parseOffset } from '../values/offsets';
import { seasonalOffsetsOf, standardOffsetOf } from './zones';

/** Abbreviations that several places use, with each one's hours from UTC. */
const SHARED: Record<string, Record<string, number>> = {
  CST: { 'America/Chicago': -6, 'Asia/Shanghai': 8 },
  AST: { 'America/Halifax': -4, 'Asia/Riyadh': 3 },
  IST: { 'Asia/Kolkata': 5.5, 'Europe/Dublin': 1, 'Asia/Jerusalem': 2 },
  BST: { 'Europe/London': 1, 'Asia/Dhaka': 6 },
  GST: { 'Asia/Dubai': 4, 'Pacific/Guam': 10 },
};

/** The zones that change between two abbreviations in the course of a year. */
const SEASONAL: [RegExp, string][] = [
  [/^N[SD]T$/, 'America/St_Johns'],
  [/^A[SD]T$/, 'America/Halifax'],
  [/^E[SD]T$/, 'America/New_York'],
  [/^C[SD]T$/, 'America/Chicago'],
  [/^M[SD]T$/, 'America/Denver'],
  [/^P[SD]T$/, 'America/Los_Angeles'],
  [/^AK[SD]T$/, 'America/Anchorage'],
  [/^BST$/, 'Europe/London'],
  [/^(CES?T|MES?Z)$/, 'Europe/Berlin'],
  [/^EES?T$/, 'Europe/Athens'],
  [/^AC[SD]T$/, 'Australia/Adelaide'],
  [/^AE[SD]T$/, 'Australia/Sydney'],
  [/^NZ[SD]T$/, 'Pacific/Auckland'],
];

/** A plant may get a file from the next state, and seldom from the next continent. */
const NEARBY = 4 * HOUR_MS;

export function isAbbreviation(word: string): boolean {
  return Object.hasOwn(SHARED, word) || (/^[A-Z]+$/.test(word) && !Number.isNaN(parseOffset(word)));
}

/** Its offset. Of several meanings it has the one that fits the zone, or else it is asked about. */
export function offsetOfAbbreviation(word: string, zone: string | undefined): number {
  const places = Object.entries(SHARED[word] ?? {});
  if (places.length === 0) return parseOffset(word);

  const offsets = places.map(([, hours]) => hours * HOUR_MS);
  const own = zone && zone !== 'UTC' ? seasonalOffsetsOf(zone) : [];
  for (const margin of [0, NEARBY]) {
    const [only, ...others] = offsets.filter((offset) =>
      own.some((each) => Math.abs(each - offset) <= margin),
    );
    if (only !== undefined && others.length === 0) return only;
  }
  const meanings = places.map(([place, hours]) => `${formatOffset(hours * HOUR_MS)} (${place})`);
  throw new Refusal(
    'zone',
    `The file's times are in ${word}, which may mean ${meanings.join(' or ')}. Give the zone that is meant.`,
  );
}

/** The zone whose clocks show the abbreviation for part of the year. The given one, if it can be. */
export function homeOf(
  word: string,
  offset: number,
  given: string | undefined,
): string | undefined {
  const home = SEASONAL.find(([words]) => words.test(word))?.[1];
  if (!home || !seasonalOffsetsOf(home).includes(offset)) return undefined;
  const isAlike = given && standardOffsetOf(given) === standardOffsetOf(home);
  return isAlike && seasonalOffsetsOf(given).includes(offset) ? given : home;
}

/** The zones that keep the offset in winter, and leave it in summer. */
export function zonesWintering(offset: number): string[] {
  const zones = SEASONAL.map(([, zone]) => zone);
  return offset === 0 ? [] : zones.filter((zone) => standardOffsetOf(zone) === offset);
}
