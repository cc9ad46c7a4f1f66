import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Notice } from '@/ui/states';
import { useBackups } from './use-backups';

/** Shows nothing while backups are in order. For administrators only. */
export function BackupWarning({ action }: { action?: ReactNode }): ReactNode {
  const show = useShow();
  const { data: status } = useBackups();
  if (!status?.stale && !status?.failure) return null;

  const [newest] = status.backups;
  return (
    <Notice tone="fail" action={action}>
      {status.stale && (
        <p>
          {newest
            ? `No backup has been made since ${show.instant(newest.takenAt)}.`
            : 'This plant has no backup.'}
        </p>
      )}
      {status.failure && <p className="wrap-anywhere">The last backup failed. {status.failure}</p>}
    </Notice>
  );
}
