import { type Duration, quantity } from './quantity';

/** An ISO 8601 instant in UTC, as `Date.toISOString` writes it, so that text order is time order. */
export type Instant = string;

/** A calendar day in the plant's zone: `2026-03-07`. */
export type Day = string;

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export function instantOf(epochMs: number): Instant {
  return new Date(epochMs).toISOString();
}

export function hoursBetween(from: Instant, to: Instant): Duration {
  return quantity((Date.parse(to) - Date.parse(from)) / HOUR_MS, 'h');
}

export function addHours(instant: Instant, hours: number): Instant {
  return instantOf(Date.parse(instant) + hours * HOUR_MS);
}

const wallClocks = new Map<string, Intl.DateTimeFormat>();

function wallClockIn(timeZone: string): Intl.DateTimeFormat {
  let format = wallClocks.get(timeZone);
  if (!format) {
    // Swedish is the locale whose short forms are ISO 8601.
    format = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
    wallClocks.set(timeZone, format);
  }
  return format;
}

const MAX_KNOWN_MINUTES = 2000;
const knownMinutes = new Map<string, string>();

/** What a wall clock in the zone shows at an instant: `2026-03-07T17:05`. */
export function wallClockOf(instant: Instant, timeZone: string): string {
  // Time zones are slow to work with, and this is asked of every reading at every key.
  const minute = `${Math.floor(Date.parse(instant) / MINUTE_MS)} ${timeZone}`;
  let shown = knownMinutes.get(minute);
  if (!shown) {
    shown = wallClockIn(timeZone).format(new Date(instant)).replace(' ', 'T');
    if (knownMinutes.size >= MAX_KNOWN_MINUTES) knownMinutes.clear();
    knownMinutes.set(minute, shown);
  }
  return shown;
}

export function dayOf(instant: Instant, timeZone: string): Day {
  return wallClockOf(instant, timeZone).slice(0, 10);
}

/** When the zone's wall clock shows `wallClock`. In a repeated hour, the first time. */
export function instantAt(wallClock: string, timeZone: string): Instant {
  const asUtc = Date.parse(`${wallClock}Z`);
  const offsetAt = (epochMs: number): number =>
    Date.parse(`${wallClockOf(instantOf(epochMs), timeZone)}Z`) -
    Math.floor(epochMs / MINUTE_MS) * MINUTE_MS;
  const before = offsetAt(asUtc - DAY_MS);
  const after = offsetAt(asUtc + DAY_MS);
  const offset = [before, after].find((guess) => offsetAt(asUtc - guess) === guess) ?? before;
  return instantOf(asUtc - offset);
}

const DAY_FORMAT = new Intl.DateTimeFormat('en-US', { timeZone: 'UTC', dateStyle: 'medium' });

export function startOfDay(day: Day, timeZone: string): Instant {
  return instantAt(`${day}T00:00`, timeZone);
}

/** The first instant of the next day. */
export function endOfDay(day: Day, timeZone: string): Instant {
  return startOfDay(instantOf(Date.parse(day) + DAY_MS).slice(0, 10), timeZone);
}

/** `Mar 7, 2026` */
export function formatDay(day: Day): string {
  const noon = new Date(`${day}T12:00Z`);
  return Number.isNaN(noon.getTime()) ? day : DAY_FORMAT.format(noon);
}

/** `5:05 PM` */
export function formatTime(instant: Instant, timeZone: string): string {
  const [hour = 0, minute = 0] = wallClockOf(instant, timeZone).slice(11).split(':').map(Number);
  return `${hour % 12 || 12}:${String(minute).padStart(2, '0')} ${hour < 12 ? 'AM' : 'PM'}`;
}

/** `Mar 7, 2026, 5:05 PM` */
export function formatInstant(instant: Instant, timeZone: string): string {
  return `${formatDay(dayOf(instant, timeZone))}, ${formatTime(instant, timeZone)}`;
}
