import { addHours, type Day, dayOf, type Instant, instantAt } from '@castbook/engine';

export const TIME_ZONE = 'America/Los_Angeles';

export const WORKDAYS = [1, 2, 3, 4, 5];
/** Monday to Thursday, so that every bed is stripped on a workday. */
export const CASTING_DAYS = [1, 2, 3, 4];
export const FRIDAYS = [5];

export function dayAt(instant: Instant): Day {
  return dayOf(instant, TIME_ZONE);
}

export function timeOn(day: Day, time: string): Instant {
  return instantAt(`${day}T${time}`, TIME_ZONE);
}

export function daysAfter(day: Day, days: number): Day {
  return addHours(`${day}T12:00:00Z`, days * 24).slice(0, 10);
}

/** Counts only these days of the week. A negative count goes back. */
export function countDays(from: Day, count: number, weekdays = WORKDAYS): Day {
  let day = from;
  for (let left = Math.abs(count); left > 0;) {
    day = daysAfter(day, Math.sign(count));
    if (weekdays.includes(new Date(day).getUTCDay())) left--;
  }
  return day;
}

/** The first time from `earliest` on that the plant's clock shows `time`. */
export function nextTimeOfDay(earliest: Instant, time: string): Instant {
  const sameDay = timeOn(dayAt(earliest), time);
  return sameDay >= earliest ? sameDay : timeOn(daysAfter(dayAt(earliest), 1), time);
}

export function workdaysAfter(instant: Instant, count: number, time: string): Instant {
  return timeOn(countDays(dayAt(instant), count), time);
}
