import * as z from 'zod/mini';

// A backup is a .tar.gz, so that it can be opened in ten years without Castbook. In order, it has:
//   manifest.json        what follows
//   keys/NAME            each file of the keys folder
//   tables/NAME/000001   each table in PostgreSQL's COPY text, in parts of a few megabytes
//   rows.json            each table's row count, known only at the end
export const MANIFEST_FILE = 'manifest.json';
export const ROWS_FILE = 'rows.json';
export const KEYS_FOLDER = 'keys/';
export const TABLES_FOLDER = 'tables/';

export const BACKUP_FORMAT = 1;

export const manifestSchema = z.object({
  format: z.number(),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type Table = Manifest['tables'][number];
export type RowCounts = Record<string, number>;

export interface KeyFile {
  /** Its path within the keys folder, with forward slashes. */
  name: string;
  bytes: Buffer;
}
