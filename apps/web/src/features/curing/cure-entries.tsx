import { apiUrl } from '@/data/api/client';
import { useMay, useShow } from '@/data/hooks/session';
import { History } from '@/features/history/history';
import { Card } from '@/ui/card';
import { FileLink } from '@/components/file-link';
import {
  cureLogKind,
  cureReadingKind,
  heatStartKind,
  initialSetKind,
  isOf,
  liveSensorKind,
  type PourFile,
  pulledOutKind,
} from '@castbook/records';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';

const KINDS = [
  cureReadingKind,
  cureLogKind,
  liveSensorKind,
  initialSetKind,
  heatStartKind,
  pulledOutKind,
];

/** What people entered. A night's batches of live readings are left to the piece's history. */
export function CureEntries({ file }: { file: PourFile }): ReactNode {
  const show = useShow();
  const seesEveryPour = useMay('read-plant');
  const records = file.records
    .filter((record) => KINDS.some(({ name }) => name === record.kind))
    .filter((record) => !isOf(cureLogKind, record) || record.body.data.source !== 'live');
  if (records.length === 0) return null;

  return (
    <Card title="Entries">
      <History file={file} records={records} />
      {file.current(cureLogKind).map(({ id, measuredAt, body: { data } }) => {
        if (!data.originalHash || !(seesEveryPour || data.original)) return null;
        const href = apiUrl(`/pours/${file.id}/logger-files/${data.originalHash}`);
        return (
          <FileLink key={id} href={href} variant="quiet" icon={Download} className="self-start">
            File uploaded {show.instant(measuredAt)}
          </FileLink>
        );
      })}
    </Card>
  );
}
