import * as z from 'zod/mini';
import { choice, count, day, id } from './fields';
import type { PlantSettings } from './roles';

export const POUR_REPORT_NAMES = {
  stressing: 'Stressing record',
  curing: 'Curing chart',
  strength: 'Strength report',
  camber: 'Camber and sweep record',
} as const;

export type PourReport = keyof typeof POUR_REPORT_NAMES;

export const PIECE_REPORT_NAMES = {
  packet: 'Piece packet',
  camber: POUR_REPORT_NAMES.camber,
} as const;

export type PieceReport = keyof typeof PIECE_REPORT_NAMES;

export const PAPER_NAMES = { letter: 'US Letter', a4: 'A4' } as const;

export type Paper = keyof typeof PAPER_NAMES;

export function usualPaperOf({ units }: PlantSettings): Paper {
  return units === 'si' ? 'a4' : 'letter';
}

/** Begins a QR code that was made where no server's address is known, as in an audit bundle. */
export const HOSTLESS_ORIGIN = 'castbook:';

export const reportQuerySchema = z.strictObject({
  paper: z.optional(choice('Paper', PAPER_NAMES, { help: 'A4 in an SI plant, if blank.' })),
});

export type ReportQuery = z.output<typeof reportQuerySchema>;

export const sharedReportQuerySchema = z.extend(reportQuerySchema, {
  projectId: z.optional(id()).check(z.describe('Leaves out every other project.')),
});

export type SharedReportQuery = z.output<typeof sharedReportQuerySchema>;

export const dailyReportQuerySchema = z.extend(sharedReportQuerySchema, {
  day: z.optional(day('Day', { help: 'Today, if blank.' })),
});

export type DailyReportQuery = z.output<typeof dailyReportQuerySchema>;

const usedLabels = count('Labels already used on the sheet', { min: 0, max: 29 });

export const labelOptionsSchema = z.extend(reportQuerySchema, { skip: z.optional(usedLabels) });

export const labelQuerySchema = z.extend(reportQuerySchema, {
  skip: z.optional(z.pipe(z.coerce.number(), usedLabels)),
  only: z.optional(id()).check(z.describe('One piece, or one set of cylinders.')),
});

export type LabelQuery = z.output<typeof labelQuerySchema>;
