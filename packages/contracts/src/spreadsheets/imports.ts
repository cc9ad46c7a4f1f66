import type { Instant, Phrase } from '@castbook/engine';
import * as z from 'zod/mini';
import { type DesignChange, reviseSchema } from '../designs';
import { id, text, withDefault } from '../fields';
import type { Permission } from '../roles';
import { IMPORT_NAMES, type ImportName, layoutAnswersSchema } from './records';

export const IMPORT_PERMISSIONS: Record<ImportName, Permission> = {
  marks: 'set-up',
  pieces: 'measure',
  breaks: 'measure',
  'break-history': 'set-up',
  'strand-packs': 'measure',
  calibrations: 'set-up',
  'batch-tickets': 'measure',
};

export const importNameSchema = z.enum(Object.keys(IMPORT_NAMES) as ImportName[]);

export const SHEET_FORMAT_NAMES = { xlsx: 'Excel workbook', csv: 'CSV' } as const;

export const sheetFormatSchema = withDefault(z.enum(['csv', 'xlsx']), 'csv');

export type SheetFormat = z.output<typeof sheetFormatSchema>;

/** What the file does not settle by itself. A dry run says which of these it needs. */
export const importRequestSchema = z.strictObject({
  sheet: z
    .optional(z.string().check(z.maxLength(200)))
    .check(z.describe('Reads this sheet alone. Otherwise all sheets of one layout are read.')),
  ...layoutAnswersSchema.shape,
  hiddenRows: z
    .optional(z.enum(['take', 'leave', 'ask']))
    .check(z.describe('Without this, hidden rows are taken, and the report names them.')),
  struckOut: z.optional(z.enum(['take', 'leave'])),
  memory: z
    .optional(z.enum(['use', 'replace', 'off']))
    .check(
      z.describe(
        'Use the answers given for the last file with these headings, or only save new ones. Left out, it is `use` for batch tickets and `off` for the rest.',
      ),
    ),
  choices: z
    .optional(z.record(z.string().check(z.maxLength(100)), z.string().check(z.maxLength(100))))
    .check(z.describe("An option for each of a dry run's `choices`, by its key.")),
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

/** A question about one row. It stops nothing, since the row is kept without an answer. */
export interface ImportChoice {
  key: string;
  message: Phrase;
  /** What happens without an answer. */
  otherwise: string;
  options: { value: string; label: Phrase }[];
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
  choices?: ImportChoice[];
  /** Set if answers were taken from an earlier import, of this time, with the same headings. */
  rememberedFrom?: Instant;
  faults: RowNotes;
  doubts: RowNotes;
  /** Of marks, pieces, breaks, tests, packs, curves or tickets. */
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
