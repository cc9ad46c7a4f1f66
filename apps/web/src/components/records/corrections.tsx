import { EntryButton } from '@/components/forms/entry-form';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { useSave } from '@/components/forms/use-save';
import { useActor, useMay } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { DialogButton } from '@/ui/dialog';
import { asTyped, text } from '@castbook/contracts';
import {
  cylinderBreakKind,
  kindNamed,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import { Pencil, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';

interface CorrectionProps {
  file: PourFile;
  record: PlantRecord;
  label?: string;
}

const withdrawalSchema = z.object({ reason: text('Reason', { long: true }) });

function useCanCorrect({ file, record }: CorrectionProps): boolean {
  const kind = kindNamed(record.kind);
  const isCorrectable =
    kind.scope === 'pour' && !kind.final && kind.route !== undefined && !record.body.copyOf;
  const isAuthor = useActor().id === record.author.id;
  const isTheirs = isAuthor || kind.permission !== 'inspect';
  return useMay(kind.permission) && isTheirs && isCorrectable && file.isCurrent(record);
}

export function CorrectButton(props: CorrectionProps): ReactNode {
  const { file, record, label = 'Correct' } = props;
  const kind = kindNamed(record.kind);
  if (!useCanCorrect(props)) return null;
  return (
    <EntryButton
      {...{ kind, file, label }}
      corrects={record}
      askTime={kind.scope === 'pour' && !kind.timeless}
      omit={[
        'pieceId',
        'alreadyDone',
        ...(kind.name === cylinderBreakKind.name ? ['purpose'] : []),
      ]}
      variant="quiet"
      icon={Pencil}
      title={`${label}: ${titleOf(record, file)}`}
    />
  );
}

function WithdrawalForm({
  file,
  record,
  onDone,
}: CorrectionProps & { onDone: () => void }): ReactNode {
  const save = useSave();
  const [id] = useState(newId);
  const form = useForm({
    schema: withdrawalSchema,
    async onSubmit({ reason }) {
      const corrects = { recordId: record.id, reason: String(reason), withdrawn: true };
      const data = asTyped(record.body.data as object);
      await save({ id, kind: record.kind, pourId: file.id, corrects, data });
      onDone();
    },
  });
  return <FormFrame form={form} submitLabel="Withdraw" />;
}

export function WithdrawButton(props: CorrectionProps): ReactNode {
  const { file, record, label = 'Withdraw' } = props;
  if (!useCanCorrect(props)) return null;
  return (
    <DialogButton
      variant="quiet"
      icon={Undo2}
      label={label}
      title={`${label}: ${titleOf(record, file)}`}
    >
      {(close) => (
        <>
          <p>The entry stays on the record, shown as withdrawn, and no longer counts.</p>
          <WithdrawalForm {...props} onDone={close} />
        </>
      )}
    </DialogButton>
  );
}
