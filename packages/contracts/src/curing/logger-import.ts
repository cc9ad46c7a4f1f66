import type { CureReading, Instant, Verdict } from '@castbook/engine';
import * as z from 'zod';
import { choice, id, text } from '../fields';
import { plantSchema } from '../plant';
import { cureChannelFields, type Placement } from './cure';

export const DATE_ORDER_NAMES = {
  mdy: 'Month, day, year',
  dmy: 'Day, month, year',
  ymd: 'Year, month, day',
} as const;

/** What a file may leave open. What it does show always wins. */
export const loggerAnswersSchema = z.strictObject({
  dateOrder: choice('Order of its dates', DATE_ORDER_NAMES).optional(),
  unit: choice('Unit', { F: '°F', C: '°C' }).optional(),
  zone: plantSchema.shape.timeZone.optional(),
  start: text('Logging began', {
    help: "On the logger's clock, as in 2026-03-07 17:00.",
  }).optional(),
});

export type LoggerFileAnswers = z.output<typeof loggerAnswersSchema>;

export const loggerPreviewSchema = z.strictObject({
  progressId: id().optional().describe('Made by the client, to ask how far the work is.'),
  answers: loggerAnswersSchema.optional(),
});

export type LoggerPreviewRequest = z.output<typeof loggerPreviewSchema>;

const assignmentSchema = z.strictObject({
  column: z.int().min(0).describe("Which of the preview's channels, from zero."),
  ...cureChannelFields,
  pourIds: z.array(id()).min(1, 'Choose a pour.').max(1000),
});

export type ChannelAssignment = z.output<typeof assignmentSchema>;

export const loggerImportSchema = loggerPreviewSchema.extend({
  channels: z.array(assignmentSchema).min(1, 'Give at least one channel to a pour.').max(1000),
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

export interface LoggerPreview {
  channels: PreviewChannel[];
  warnings: string[];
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
