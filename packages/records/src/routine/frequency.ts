import type { Frequency, RoutineWork } from '@castbook/contracts';
import { type Day, daysAfter, type Instant, monthsAfter } from '@castbook/engine';
import { asOf } from '../core';
import { isCounted, type SetFrequency, subjectOfFrequency } from './kinds';

/** Castbook's own defaults. MNL-116's frequencies were not available. */
export const HOUSE_FREQUENCIES: Record<RoutineWork, Frequency> = {
  grading: { every: 'weeks', count: 1 },
  moisture: { every: 'production-day' },
  scale: { every: 'months', count: 6 },
  'water-meter': { every: 'months', count: 6 },
  'admixture-dispenser': { every: 'months', count: 6 },
  'air-meter': { every: 'days', count: 90 },
  thermometer: { every: 'never' },
};

export function frequencyIn({ every, count }: Frequency): Frequency {
  return isCounted(every) ? { every, count } : { every };
}

/** The plant's setting for one subject or, with no `subjectId`, for all. */
export function settingFor(
  frequencies: SetFrequency[],
  work: RoutineWork,
  subjectId?: string,
): SetFrequency | undefined {
  return frequencies.find(
    ({ data }) => data.work === work && subjectOfFrequency(data) === subjectId,
  );
}

/** The subject's own, or else the plant's for that work, or else the house default, as each stood then. */
export function frequencyAt(
  frequencies: SetFrequency[],
  work: RoutineWork,
  subjectId: string | undefined,
  at: Instant,
): Frequency {
  for (const id of [subjectId, undefined]) {
    const setting = settingFor(frequencies, work, id);
    const { every = 'default', count } = (setting && asOf(setting, at)?.data) ?? {};
    if (every !== 'default') return frequencyIn({ every, count });
  }
  return HOUSE_FREQUENCIES[work];
}

/** The last day on which the next one is in time. Undefined where the calendar does not decide. */
export function nextDueOn({ every, count = 1 }: Frequency, lastDoneOn: Day): Day | undefined {
  if (every === 'months') return monthsAfter(lastDoneOn, count);
  if (every === 'weeks') return daysAfter(lastDoneOn, 7 * count);
  return every === 'days' ? daysAfter(lastDoneOn, count) : undefined;
}

export function frequencyInWords({ every, count = 1 }: Frequency): string {
  if (every === 'never') return 'Not required';
  if (every === 'production-day') return 'Each production day';
  return count === 1 ? `Every ${every.slice(0, -1)}` : `Every ${count} ${every}`;
}
