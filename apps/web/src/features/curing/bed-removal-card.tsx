import { EntryButton } from '@/components/forms/entry-form';
import { Checks } from '@/components/judgements/checks';
import { History } from '@/features/history/history';
import { Card } from '@/ui/card';
import { bedRemovalKind, firstLoadedAt, needsBedRemoval, type PourFile } from '@castbook/records';
import { Thermometer } from 'lucide-react';
import type { ReactNode } from 'react';

/** Shown after release, where a specification limits how warm a piece may leave the bed. */
export function BedRemovalCard({ file }: { file: PourFile }): ReactNode {
  const records = file.ever(bedRemovalKind);
  const isAsked = firstLoadedAt(file) !== undefined && needsBedRemoval(file);
  if (!isAsked && records.length === 0) return null;

  const readings = file.current(bedRemovalKind);
  const action = (
    <EntryButton
      askTime
      file={file}
      kind={bedRemovalKind}
      variant={readings.length === 0 ? 'primary' : undefined}
      icon={Thermometer}
      label="Record temperatures"
      title={bedRemovalKind.title}
    >
      <p className="text-muted">
        The verdict shows as you type. If the concrete is too warm, leave the pieces on the bed to
        cool, and read it again when you lift them.
      </p>
    </EntryButton>
  );
  return (
    <Card title="Leaving the bed" actions={action}>
      {readings.length === 0 && (
        <p>Read the concrete and the air as the pieces are lifted out. Shipping needs both.</p>
      )}
      <Checks checks={readings.flatMap(({ body }) => body.judgement?.checks ?? [])} />
      {records.length > 0 && <History file={file} records={records} />}
    </Card>
  );
}
