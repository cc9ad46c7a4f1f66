import { detensioningKind, isPretensioned, type PourFile, releasedAt } from '@castbook/records';
import { Scissors } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { Details } from '@/components/records/details';
import { History } from '@/features/history/history';
import { Card } from '@/ui/card';

export function DetensioningCard({ file }: { file: PourFile }): ReactNode {
  if (!isPretensioned(file)) return null;
  const detensioning = file.latest(detensioningKind);
  const records = file.records.filter(({ kind }) => kind === detensioningKind.name);
  const isDue = !detensioning && releasedAt(file) !== undefined;
  const action = isDue && (
    <EntryButton
      askTime
      kind={detensioningKind}
      file={file}
      variant="primary"
      icon={Scissors}
      label="Record detensioning"
    />
  );
  return (
    <Card title="Detensioning" actions={action}>
      {detensioning && <Details record={detensioning} definitions={file.definitions} />}
      {isDue && <p>Record how the strands were cut. No piece ships without it.</p>}
      {!detensioning && !isDue && (
        <p className="text-muted">Cut no strand until the release is recorded.</p>
      )}
      {records.length > 0 && <History file={file} records={records} />}
    </Card>
  );
}
