import { pieceIdOf, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { History } from '@/features/history/history';
import { Card } from '@/ui/card';

interface EntriesProps {
  file: PourFile;
  kinds: { name: string }[];
  /** Every piece's, if left out. */
  pieceId?: string;
}

/** All that was entered on a screen, superseded or not, where it can be corrected or withdrawn. */
export function Entries({ file, kinds, pieceId }: EntriesProps): ReactNode {
  const records = file.records
    .filter((record) => kinds.some(({ name }) => name === record.kind))
    .filter((record) => pieceId === undefined || pieceIdOf(record) === pieceId);
  if (records.length === 0) return null;
  return (
    <Card title="Entries">
      <History file={file} records={records} />
    </Card>
  );
}
