import { UNITS, type Instant, type Phrase, type Unit } from '@castbook/engine';
import * as z from 'zod';
import { id, text } from '../fields';
import type { Permission } from '../roles';
import { IMPORT_NAMES, type ImportName } from './records';

export const IMPORT_PERMISSIONS: Record<ImportName, Permission> = {
  marks: 'set-up',
  pieces: 'measure',
  breaks: 'measure',
  'break-history': 'set-up',
  'strand-packs': 'measure',
  calibrations: 'set-up',
};

export const importNameSchema = z.enum(Object.keys(IMPORT_NAMES) as ImportName[]);

export const SHEET_FORMAT_NAMES = { xlsx: 'Excel workbook', csv: 'CSV' } as const;

export const sheetFormatSchema = z.enum(['csv', 'xlsx']).default('csv');

export type SheetFormat = z.output<typeof sheetFormatSchema>;

const columnKey = z.string().max(60);

/** What the file does not settle by itself. A dry run says which of these it needs. */
export const importRequestSchema = z.strictObject({
  sheet: z.string().max(200).optional(),
  columns: z
    .record(columnKey, z.int().min(0).nullable())
    .optional()
    .describe("The file's column for a field, counted from 0. Null leaves the field out."),
  units: z
    .record(columnKey, z.enum(Object.keys(UNITS) as Unit[]))
    .optional()
    .describe('The unit of a field whose cells and heading give none.'),
  dateOrder: z.enum(['mdy', 'dmy', 'ymd']).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  projectId: id().optional().describe('The project of marks and pieces.'),
  newMixUnitWeight: z
    .string()
    .max(60)
    .optional()
    .describe('Adds the mixes that a break history names and the plant lacks.'),
  confirmed: z.boolean().optional().describe('The unlikely values are right.'),
  progressId: id().optional(),
});

export type ImportRequest = z.output<typeof importRequestSchema>;

export interface ImportQuestion {
  /** The part of the request that answers it. */
  name: 'columns' | 'units' | 'dateOrder' | 'decimalMark' | 'projectId' | 'newMixUnitWeight';
  /** The field that it is about, for `columns` and `units`. */
  key?: string;
  message: string;
  options?: Record<string, string>;
}

export interface RowNote {
  line: number;
  field: string;
  cause: Phrase;
}

/** The first of them, and how many there are in all. */
export interface RowNotes {
  count: number;
  first: RowNote[];
}

export interface ImportColumn {
  key: string;
  title: string;
  /** Its place among the file's headings, if it has one. */
  index?: number;
  /** How its first cell that holds something was read. */
  example?: string;
}

export interface ImportReport {
  sheets: string[];
  sheet: string;
  headings: string[];
  columns: ImportColumn[];
  questions: ImportQuestion[];
  faults: RowNotes;
  doubts: RowNotes;
  /** Of marks, pieces, breaks, tests, packs or curves. */
  added: number;
  repeated: number;
  /** What else follows from it, such as the verdicts on breaks. */
  outcomes: Phrase[];
}

export interface ImportListing {
  id: string;
  of: ImportName;
  rows: number;
  by: string;
  at: Instant;
  /** A break history that no longer counts. */
  isSetAside: boolean;
}

export const setAsideSchema = z.strictObject({ reason: text('Reason', { long: true }) });
