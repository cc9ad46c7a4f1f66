import { BACKUP_REASONS, type BackupFile } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Empty } from '@/ui/states';
import { Table } from '@/ui/table';
import { formatSize } from './format-size';

export function BackupList({ backups }: { backups: BackupFile[] }): ReactNode {
  const show = useShow();
  if (backups.length === 0) {
    return <Empty title="No backups yet">Work can go on while one is made.</Empty>;
  }
  return (
    <Table
      label="Backups"
      rows={backups}
      keyOf={({ name }) => name}
      columns={[
        { title: 'Taken', cell: ({ takenAt }) => show.instant(takenAt) },
        { title: 'Why', cell: ({ reason }) => BACKUP_REASONS[reason] },
        {
          title: 'File',
          minor: true,
          cell: ({ name }) => <span className="text-sm text-muted">{name}</span>,
        },
        { title: 'Size', numeric: true, cell: ({ bytes }) => formatSize(bytes) },
      ]}
    />
  );
}
