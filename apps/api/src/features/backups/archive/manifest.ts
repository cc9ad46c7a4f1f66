import * as z from 'zod/mini';

// A backup is a .tar.gz, so that it can be opened in ten years without Castbook. In order, it has:
//   manifest.json        what follows
//   keys/NAME            each file of the keys folder
//   tables/NAME/000001   each table in PostgreSQL's COPY text, in parts of a few megabytes
//   rows.json            each table's row count, known only at the end
//
// A backup may leave attachments to volumes, which its manifest lists and which later backups share.
// A volume is a .tar.gz of attachments/SHA-256, and never changes. It lies beside the backups, and is
// named like them, so that whatever copies the folder's files or its *.tar.gz takes the volumes too.
export const MANIFEST_FILE = 'manifest.json';
export const ROWS_FILE = 'rows.json';
export const KEYS_FOLDER = 'keys/';
export const TABLES_FOLDER = 'tables/';
export const ATTACHMENTS_FOLDER = 'attachments/';

export const WHOLE_FORMAT = 1;
/** An earlier Castbook must refuse this one, or it would restore it without its attachments. */
export const SHARING_FORMAT = 2;

export const VOLUME_NAME = /^castbook-[\dT-]+Z-attachments-[\da-f]{8}\.tar\.gz(\.age)?$/;

const volumeSchema = z.object({
  name: z.string().check(z.regex(VOLUME_NAME)),
  bytes: z.number(),
  /** Of the file as it is stored, so that it can be checked without being opened. */
  sha256: z.string(),
  /** The attachments in it that this backup needs. */
  hashes: z.array(z.string()),
});

export const manifestSchema = z.object({
  format: z.number(),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  volumes: z.optional(z.array(volumeSchema)),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type Volume = z.infer<typeof volumeSchema>;
export type Table = Manifest['tables'][number];
export type RowCounts = Record<string, number>;

export interface KeyFile {
  /** Its path within the keys folder, with forward slashes. */
  name: string;
  bytes: Buffer;
}
