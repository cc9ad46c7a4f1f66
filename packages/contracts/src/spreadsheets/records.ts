import { type Day, type Unit, UNITS } from '@castbook/engine';
import * as z from 'zod/mini';
import { attachment, choice, count, day, reference } from '../fields';
import { retiredField } from '../plant';

export const IMPORT_NAMES = {
  marks: 'Marks',
  pieces: 'Pieces',
  breaks: 'Cylinder breaks',
  'break-history': 'Break history',
  'strand-packs': 'Strand packs',
  calibrations: 'Calibration curves',
  'batch-tickets': 'Batch tickets',
} as const;

export type ImportName = keyof typeof IMPORT_NAMES;

const columnKey = z.string().check(z.maxLength(60));

/** The answers that hold for every file with the same headings. */
export const layoutAnswersSchema = z.strictObject({
  columns: z
    .optional(z.record(columnKey, z.nullable(z.int().check(z.minimum(0)))))
    .check(z.describe("The file's column for a field, counted from 0. Null leaves the field out.")),
  units: z
    .optional(z.record(columnKey, z.enum(Object.keys(UNITS) as Unit[])))
    .check(z.describe('The unit of a field whose cells and heading give none.')),
  leaveOut: z
    .optional(z.array(z.string().check(z.maxLength(220))).check(z.maxLength(3000)))
    .check(z.describe('Parts of the file to leave out, by the keys that a dry run gives them.')),
  blankCells: z
    .optional(z.enum(['as-above', 'blank']))
    .check(z.describe('What it means when a row leaves blank what names its set.')),
  dateOrder: z.optional(z.enum(['mdy', 'dmy', 'ymd'])),
  decimalMark: z.optional(z.enum(['.', ','])),
});

export type LayoutAnswers = z.output<typeof layoutAnswersSchema>;

/**
 * Binds an imported file to the ledger. The file may name any project, so its hash is not an
 * `attachment`, which inspectors and bundles would be given.
 */
export const spreadsheetImportSchema = z.strictObject({
  of: choice('Import of', IMPORT_NAMES),
  originalHash: z.string().check(z.regex(/^[0-9a-f]{64}$/)),
  /** Tells apart imports of one file, such as one for each of its sheets. */
  importId: z.uuid(),
  rows: count('Rows taken in', { max: 5_000_000 }),
  /** For the next file whose headings have this hash. */
  layout: z.optional(z.strictObject({ headingsHash: z.string(), answers: layoutAnswersSchema })),
});

/** A strength test from before Castbook. It was never judged, and belongs to no pour. */
export interface ImportedTest {
  castOn?: Day;
  ageDays: number;
  /** Of each specimen, in psi. */
  strengths: number[];
  /** In psi. */
  specifiedStrength?: number;
}

/** What one import gave one mix. */
export const breakHistorySchema = z.strictObject({
  mixId: reference('Mix', 'mix'),
  importId: z.uuid(),
  /** JSON: an `ImportedTest[]`, in the order of the file. */
  results: attachment('Results'),
  tests: count('Tests', { min: 1, max: 5_000_000 }),
  firstCastOn: z.optional(day('First cast on')),
  lastCastOn: z.optional(day('Last cast on')),
  retired: retiredField,
});
