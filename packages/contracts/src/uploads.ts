import * as z from 'zod/mini';

/** How long an upload waits for a record to name it. */
export const UNNAMED_UPLOAD_DAYS = 90;

export const uploadQuerySchema = z.object({
  /** The sender cannot send the file again, so it is kept however long its record takes. */
  onlyCopy: z.optional(z.enum(['true', 'false'])),
});

/** A plant's photos, documents, imported files and readings. */
export interface StorageUse {
  files: number;
  bytes: number;
  /** Those of them that were uploaded, and that no record names yet. */
  unnamedFiles: number;
  unnamedBytes: number;
  /** Absent if the plant has no storage quota. */
  quotaBytes?: number;
}
