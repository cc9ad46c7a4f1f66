import type { BackupFile } from '@castbook/contracts';

const MONTHS_KEPT = 3;
const BY_HAND_KEPT = 5;
const UPGRADES_KEPT = 3;

/** The newest backup of each of the last `count` periods that have one. */
function newestOfEach(
  backups: BackupFile[],
  period: 'YYYY-MM-DD' | 'YYYY-MM',
  count: number,
): BackupFile[] {
  const periodOf = (backup?: BackupFile): string | undefined =>
    backup?.takenAt.slice(0, period.length);
  return backups
    .filter((backup, index) => periodOf(backup) !== periodOf(backups[index - 1]))
    .slice(0, count);
}

/**
 * Which of these backups, newest first, can go. It counts backups and not their age, so that a
 * server that was off for a month, or whose clock jumps, does not throw them all away.
 */
export function expiredBackups(backups: BackupFile[], keepDays: number): BackupFile[] {
  const made = (reason: string): BackupFile[] => backups.filter((each) => each.reason === reason);
  const kept = new Set([
    ...newestOfEach(made('nightly'), 'YYYY-MM-DD', keepDays || Infinity),
    ...newestOfEach(made('nightly'), 'YYYY-MM', MONTHS_KEPT + 1),
    ...made('manual').slice(0, BY_HAND_KEPT),
    ...made('upgrade').slice(0, UPGRADES_KEPT),
  ]);
  return backups.filter((backup) => !kept.has(backup));
}
