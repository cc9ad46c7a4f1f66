import { type Day, DAY_MS, instantOf } from './time';

export function daysAfter(day: Day, days: number): Day {
  return instantOf(Date.parse(day) + days * DAY_MS).slice(0, 10);
}

/** The same day of a later month, or that month's last day if it is shorter. */
export function monthsAfter(day: Day, months: number): Day {
  const date = new Date(day);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
  const later = Math.min(Date.UTC(year, month, date.getUTCDate()), Date.UTC(year, month + 1, 0));
  return instantOf(later).slice(0, 10);
}
