import * as z from 'zod/mini';
import { count, instant, text } from './fields';
import { loginField } from './people';

export const BACKUP_REASONS = {
  nightly: 'Nightly',
  manual: 'By hand',
  upgrade: 'Before an upgrade',
} as const;

export type BackupReason = keyof typeof BACKUP_REASONS;

export interface BackupFile {
  name: string;
  reason: BackupReason;
  takenAt: string;
  bytes: number;
}

export interface BackupStatus {
  /** Absent if this server keeps no backups. */
  folder?: string;
  /** How many days of nightly backups are kept. 0 means that none are made. */
  keepDays: number;
  /** A night has passed without a backup. */
  stale: boolean;
  running: boolean;
  /** Why the last attempt failed, if it did. */
  failure?: string;
  /** Newest first. */
  backups: BackupFile[];
  /** The size of the folder's files of attachments, which the backups share and need. */
  sharedBytes?: number;
  /** The server was started with a passphrase, so its new backups are encrypted. */
  hasPassphrase?: boolean;
}

const MAX = { max: Number.MAX_SAFE_INTEGER };

export const restoreSchema = z.strictObject({
  restoredAt: instant('Restored'),
  backupTakenAt: instant('From a backup taken'),
  records: count('Records restored', MAX),
  faults: count('Chains and files that did not verify', MAX),
});

export const lockoutResetSchema = z.strictObject({
  login: loginField,
  name: text('Name'),
  resetAt: instant('Reset'),
});
