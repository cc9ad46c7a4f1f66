import type { Day, Instant } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, count, day, reference, text } from '../fields';
import { takenBackField } from '../lab';
import { retiredField } from '../plant';

/** The checks have the names of the instruments' types. */
export const ROUTINE_WORK_NAMES = {
  grading: 'Sieve analysis',
  moisture: 'Moisture test',
  scale: 'Scale check',
  'water-meter': 'Water meter check',
  'admixture-dispenser': 'Admixture dispenser check',
  'air-meter': 'Air meter check',
  thermometer: 'Thermometer check',
} as const;

export type RoutineWork = keyof typeof ROUTINE_WORK_NAMES;

const PERIOD_NAMES = {
  'production-day': 'Each production day',
  days: 'Every so many days',
  weeks: 'Every so many weeks',
  months: 'Every so many months',
} as const;

export interface Frequency {
  every: keyof typeof PERIOD_NAMES | 'never';
  /** Of days, weeks or months. */
  count?: number;
}

const countField = z.optional(count('How many', { min: 1, max: 1000 }));

export const routineFrequencySchema = z.strictObject({
  work: choice('Test or check', ROUTINE_WORK_NAMES),
  stockpileId: z.optional(reference('Only for this stockpile', 'stockpile')),
  instrumentId: z.optional(reference('Only for this instrument', 'instrument')),
  every: choice('How often', {
    ...PERIOD_NAMES,
    never: 'Not required',
    default: 'Follow the default',
  }),
  count: countField,
});

export const routineTaskSchema = z.strictObject({
  name: text('Task', { max: 100, help: 'Such as “Inspect the mixer blades”.' }),
  every: choice('How often', PERIOD_NAMES),
  count: countField,
  instructions: z.optional(text('Instructions', { long: true })),
  retired: retiredField,
});

export const completedTaskSchema = z.strictObject({
  taskId: reference('Task', 'routine-task'),
  note: z.optional(text('Note', { long: true })),
  retired: takenBackField,
});

/** One test, check or task, of one stockpile or instrument. */
export interface RoutineItem {
  key: string;
  work: RoutineWork | 'task';
  /** Such as "Sieve analysis", or the name of a task. */
  title: string;
  /** The kind of lab record that does it. */
  kind: string;
  subjectId: string;
  /** The name of the stockpile, instrument or task. */
  subject: string;
}

/** An item of the routine as it stands today. */
export interface Duty extends RoutineItem {
  frequency: Frequency;
  lastDoneOn?: Day;
  /** The last day on which it is in time. Left out if no day is set. */
  dueOn?: Day;
  /** It is overdue, due by tomorrow, or has yet to be done for the first time. */
  isDue: boolean;
}

/** A run of days on which an item was owed and not done. */
export interface MissedWork extends RoutineItem {
  /** As it stood on those days. */
  frequency: Frequency;
  /** The first first. For work of each production day, only those days. */
  days: Day[];
}

export interface RoutineToday {
  /** By the server's clock. */
  asOf: Instant;
  /** Today and the next few days, as far as concrete is placed or planned on them. */
  productionDays: Day[];
  duties: Duty[];
}

export const missedQuerySchema = z.object({ from: day('From'), to: day('To') });

export type MissedQuery = z.output<typeof missedQuerySchema>;
