import type { Queries } from '../../../platform/database/database';
import type { Column } from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';

/** Of an import whose every row is a record. Edits of the plant's lists wait while it runs. */
export const MAX_RECORDS = 2000;

export type Fitting = Pick<Importer, 'columns' | 'needs' | 'examples'>;

/** One kind of spreadsheet that Castbook takes in. */
export interface Importer {
  columns: Column[];
  /** The file must have a column for one field of each of these. */
  needs: string[][];
  maxRows: number;
  /** The template's rows, by column key, as typed. They are synthetic. */
  examples: Record<string, string>[];
  /** For an import whose columns depend on the plant's lists. */
  fittedTo?(db: Queries, plantId: string): Promise<Fitting>;
  /** It uses what was answered before, unless a request says otherwise. */
  remembers?: boolean;
  take(rows: SheetRow[], run: ImportRun): Promise<void>;
}
