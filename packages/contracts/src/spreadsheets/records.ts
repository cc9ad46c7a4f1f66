import type { Day } from '@castbook/engine';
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
} as const;

export type ImportName = keyof typeof IMPORT_NAMES;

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
