import type { CureReading, Instant, Verdict } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, id, text } from '../fields';
import { plantSchema } from '../plant';
import { cureChannelFields, type Placement } from './cure';

export const DATE_ORDER_NAMES = {
  mdy: 'Month, day, year',
  dmy: 'Day, month, year',
  ymd: 'Year, month, day',
} as const;

export const CLOCK_NAMES = {
  marked: 'The time zone that the file states',
  local: 'The local time of that day',
} as const;

const leftOutNames = z.array(z.string().check(z.maxLength(1000))).check(z.maxLength(3000));

/** What a file may leave open. What it does show always wins. */
export const loggerAnswersSchema = z.strictObject({
  dateOrder: z.optional(choice('Order of its dates', DATE_ORDER_NAMES)),
  unit: z.optional(choice('Unit', { F: '°F', C: '°C' })),
  zone: z.optional(plantSchema.shape.timeZone),
  start: z.optional(
    text('Logging began', { help: "On the logger's clock, as in 2026-03-07 17:00." }),
  ),
  clock: z.optional(choice('The logger’s clock showed', CLOCK_NAMES)),
  takeIn: z
    .optional(leftOutNames)
    .check(z.describe("Names from the preview's `leftOut` to read as temperatures.")),
});

export type LoggerFileAnswers = z.output<typeof loggerAnswersSchema>;

export const loggerPreviewSchema = z.strictObject({
  progressId: z.optional(id()).check(z.describe('Made by the client, to ask how far the work is.')),
  answers: z.optional(loggerAnswersSchema),
});

export type LoggerPreviewRequest = z.output<typeof loggerPreviewSchema>;

const assignmentSchema = z.strictObject({
  column: z.int().check(z.minimum(0), z.describe("Which of the preview's channels, from zero.")),
  ...cureChannelFields,
  pourIds: z.array(id()).check(z.minLength(1, 'Choose a pour.'), z.maxLength(1000)),
});

export type ChannelAssignment = z.output<typeof assignmentSchema>;

export const loggerImportSchema = z.extend(loggerPreviewSchema, {
  channels: z
    .array(assignmentSchema)
    .check(z.minLength(1, 'Give at least one channel to a pour.'), z.maxLength(1000)),
});

export type LoggerImportRequest = z.output<typeof loggerImportSchema>;

/** How one of a logger's channels was used last time, or else how it is likely to be. */
export interface ChannelUse {
  channel: string;
  placement: Placement;
  sensorId?: string;
}

export interface PreviewChannel {
  name: string;
  count: number;
  first: Instant;
  last: Instant;
  /** Thinned for drawing, in °F. */
  readings: CureReading[];
  use: ChannelUse;
}

export interface OverlappingPour {
  id: string;
  name: string;
  bed: string;
  placedAt: Instant;
}

/** A column, a sensor or a sheet that holds something and was not read. */
export interface LoggerLeftOut {
  /** What `takeIn` calls it. */
  name: string;
  why: string;
  /** Its first cell. */
  example: string;
  canTakeIn: boolean;
  /** The one of the preview's `warnings` that names it. */
  warning: string;
}

export interface LoggerPreview {
  channels: PreviewChannel[];
  warnings: string[];
  leftOut: LoggerLeftOut[];
  serialNumber?: string;
  /** The answers from this logger's last upload that stood in for ones not given. */
  recalled: LoggerFileAnswers;
  /** Set when the file states no zone, so that its times rest on this one. */
  zone?: string;
  pours: OverlappingPour[];
}

export interface ImportedPour {
  id: string;
  name: string;
  added: number;
  /** Readings that the pour had already. */
  repeated: number;
  verdict?: Verdict;
}

export interface LoggerImport {
  pours: ImportedPour[];
}

export interface LoggerProgress {
  /** From 0 to 1. */
  fraction: number;
}
