import { type Instant, type Phrase, type Unit, UNITS } from '@castbook/engine';
import * as z from 'zod/mini';
import { type DesignChange, reviseSchema } from '../designs';
import { id, text, withDefault } from '../fields';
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

export const sheetFormatSchema = withDefault(z.enum(['csv', 'xlsx']), 'csv');

export type SheetFormat = z.output<typeof sheetFormatSchema>;

const columnKey = z.string().check(z.maxLength(60));

/** What the file does not settle by itself. A dry run says which of these it needs. */
export const importRequestSchema = z.strictObject({
  sheet: z
    .optional(z.string().check(z.maxLength(200)))
    .check(z.describe('Reads this sheet alone. Otherwise all sheets of one layout are read.')),
  columns: z
    .optional(z.record(columnKey, z.nullable(z.int().check(z.minimum(0)))))
    .check(z.describe("The file's column for a field, counted from 0. Null leaves the field out.")),
  units: z
    .optional(z.record(columnKey, z.enum(Object.keys(UNITS) as Unit[])))
    .check(z.describe('The unit of a field whose cells and heading give none.')),
  leaveOut: z
    .optional(z.array(z.string().check(z.maxLength(220))).check(z.maxLength(3000)))
    .check(z.describe('Parts of the file to leave out, by the keys that a dry run gives them.')),
  hiddenRows: z
    .optional(z.enum(['take', 'leave', 'ask']))
    .check(z.describe('Without this, hidden rows are taken, and the report names them.')),
  struckOut: z.optional(z.enum(['take', 'leave'])),
  blankCells: z
    .optional(z.enum(['as-above', 'blank']))
    .check(z.describe('What it means when a row leaves blank what names its set.')),
  dateOrder: z.optional(z.enum(['mdy', 'dmy', 'ymd'])),
  decimalMark: z.optional(z.enum(['.', ','])),
  projectId: z.optional(id()).check(z.describe('The project of marks and pieces.')),
  newMixUnitWeight: z
    .optional(z.string().check(z.maxLength(60)))
    .check(z.describe('Adds the mixes that a break history names and the plant lacks.')),
  revise: z
    .optional(reviseSchema)
    .check(z.describe('Without this, a known mark or piece with another value is a bad row.')),
  confirmed: z.optional(z.boolean()).check(z.describe('The unlikely values are right.')),
  progressId: z.optional(id()),
});

export type ImportRequest = z.output<typeof importRequestSchema>;

export interface ImportQuestion {
  /** The part of the request that answers it. */
  name:
    | 'columns'
    | 'units'
    | 'leaveOut'
    | 'hiddenRows'
    | 'struckOut'
    | 'blankCells'
    | 'dateOrder'
    | 'decimalMark'
    | 'projectId'
    | 'newMixUnitWeight';
  /** The field that it is about, for `columns` and `units`. The part of the file, for `leaveOut`. */
  key?: string;
  message: string;
  /** For `leaveOut`, the fields that could take the column instead. */
  options?: Record<string, string>;
  /** The column that it is about, counted from 0. */
  index?: number;
}

export interface RowNote {
  /** Given when several sheets are read. */
  sheet?: string;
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

/** A column, a sheet or some rows that the import does not take in. */
export interface LeftOutPart {
  key: string;
  message: string;
  /** False for titles and columns of words, and for what the request itself leaves out. */
  needsConsent: boolean;
}

export interface PreviewRow extends Pick<RowNote, 'sheet' | 'line'> {
  cells: string[];
}

/** The table as it will be stored. */
export interface ImportPreview {
  titles: string[];
  count: number;
  first: PreviewRow[];
}

export interface ImportReport {
  sheets: string[];
  /** The sheet whose layout is read. */
  sheet: string;
  sheetsRead: string[];
  headings: string[];
  columns: ImportColumn[];
  questions: ImportQuestion[];
  faults: RowNotes;
  doubts: RowNotes;
  /** Of marks, pieces, breaks, tests, packs or curves. */
  added: number;
  repeated: number;
  /** What it does to a project's marks or pieces, if the request lets it revise them. */
  changes: DesignChange[];
  /** What else follows from it, such as the verdicts on breaks. */
  outcomes: Phrase[];
  /** Each is among the outcomes too. */
  leftOut: LeftOutPart[];
  /** Of a dry run that has no questions. */
  preview?: ImportPreview;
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
