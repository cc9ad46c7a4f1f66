import { SettingsScreen } from '@/components/settings/settings-screen';
import { send } from '@/data/api/client';
import { BackupList } from '@/features/backups/backup-list';
import { BackupWarning } from '@/features/backups/backup-warning';
import { formatSize } from '@/features/backups/format-size';
import { StorageCard } from '@/features/backups/storage-card';
import { useBackups } from '@/features/backups/use-backups';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Loaded, Notice } from '@/ui/states';
import type { BackupStatus } from '@castbook/contracts';
import { DatabaseBackup } from 'lucide-react';
import type { ReactNode } from 'react';

function Arrangements({ folder, keepDays, hasPassphrase }: BackupStatus): ReactNode {
  return (
    <Card title="Keeping them safe">
      {keepDays === 0 ? (
        <Notice tone="incomplete">Nightly backups are turned off on this server.</Notice>
      ) : (
        <p>
          One is made every night at 2 AM. The last {keepDays} are kept, and one from each of the
          three months before.
        </p>
      )}
      {folder && (
        <p>
          They are in <code className="wrap-anywhere">{folder}</code> on the server. Copy{' '}
          <strong>every file in that folder</strong> to another machine, so that one failed disk
          cannot take both the record and its backups.
        </p>
      )}
      <p>
        {hasPassphrase
          ? 'New backups are encrypted. Nobody can restore them without the passphrase.'
          : 'New backups are not encrypted, because Castbook was started without a passphrase. Keep them as private as the server itself.'}
      </p>
      <p>
        For one file that holds everything, as for a USB drive, run{' '}
        <code>castbook backup --data DATA-FOLDER --out FILE</code> on the server. DATA-FOLDER is the
        folder that Castbook is started with.
      </p>
      <p>
        To bring a backup back, run <code>castbook restore FILE --data NEW-FOLDER</code> on the
        server. If you start Castbook with <code>npm start</code>, run these in Castbook’s own
        folder with <code>npx</code> before them.
      </p>
    </Card>
  );
}

export default function BackupsPage(): ReactNode {
  const query = useBackups();
  const backUp = useAction(() => send('POST', '/backups'));
  const isRunning = backUp.isPending || query.data?.running === true;

  return (
    <SettingsScreen
      title="Backups"
      about="Copies of every record, photo and key."
      actions={
        query.data?.folder && (
          <Button
            variant="primary"
            icon={DatabaseBackup}
            disabled={isRunning}
            onClick={() => backUp.mutate()}
          >
            {isRunning ? 'Backing up…' : 'Back up now'}
          </Button>
        )
      }
    >
      {backUp.error && <Notice tone="fail">{backUp.error.message}</Notice>}
      <Loaded query={query}>
        {(status) => (
          <>
            <BackupWarning />
            <Card title="On the server">
              <BackupList backups={status.backups} />
              {!!status.sharedBytes && (
                <p className="text-muted">
                  These backups share {formatSize(status.sharedBytes)} of photos and documents,
                  which are in the files with “attachments” in their names. A backup needs those
                  files beside it.
                </p>
              )}
            </Card>
            <Arrangements {...status} />
            <StorageCard />
          </>
        )}
      </Loaded>
    </SettingsScreen>
  );
}
