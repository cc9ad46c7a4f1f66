import type { Column } from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';

/** Of an import whose every row is a record. Edits of the plant's lists wait while it runs. */
export const MAX_RECORDS = 2000;

/** One kind of spreadsheet that Castbook takes in. */
export interface Importer {
  columns: Column[];
  /** The file must have a column for one field of each of these. */
  needs: string[][];
  maxRows: number;
  /** The template's rows, by column key, as typed. They are synthetic. */
  examples: Record<string, string>[];
  take(rows: SheetRow[], run: ImportRun): Promise<void>;
}
