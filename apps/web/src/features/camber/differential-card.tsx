import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { TIME_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import { JudgementSummary } from '@/components/judgements/judgement';
import { usePourFile } from '@/data/hooks/pour-file';
import { useMay } from '@/data/hooks/session';
import { noteDefinitions } from '@/data/offline/seen-definitions';
import { History } from '@/features/history/history';
import { usePieceListing } from '@/features/pieces/use-piece';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { differentialCamberKind, differentialCambersOf } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import type { PieceProps } from './use-reading-form';

function DifferentialForm({
  file,
  piece,
  onSaved,
}: PieceProps & { onSaved: () => void }): ReactNode {
  // A neighbour on another pour is described in that pour's file, which a verdict at once needs.
  const [neighbourId, setNeighbourId] = useState(piece.id);
  noteDefinitions(
    usePourFile(usePieceListing(neighbourId).data?.pourId ?? undefined).data?.definitions.list,
  );

  const form = useEntryForm({
    kind: differentialCamberKind,
    file,
    preset: { pieceId: piece.id },
    askTime: true,
    onSaved,
  });
  const chosenId = String(form.data.neighbourId ?? piece.id);
  if (chosenId !== neighbourId) setNeighbourId(chosenId);

  const judgement = form.preview?.body.judgement;
  return (
    <FormFrame form={form}>
      <Fields form={form} names={['neighbourId']} />
      <Fields form={form} names={['camber', 'neighbourCamber']} />
      <div aria-live="polite" className="empty:hidden">
        {judgement && <JudgementSummary judgement={judgement} />}
      </div>
      <Fields form={form} names={[TIME_FIELD, 'note']} />
    </FormFrame>
  );
}

export function DifferentialCard(props: PieceProps): ReactNode {
  const { file, piece } = props;
  const compare = useMay(differentialCamberKind.permission) && (
    <DialogButton label="Compare with a neighbor">
      {(close) => <DifferentialForm {...props} onSaved={close} />}
    </DialogButton>
  );
  const pairs = differentialCambersOf(file, piece.id);
  return (
    <Card title="Differential camber" actions={compare}>
      {pairs.length > 0 ? (
        <History file={file} records={pairs} />
      ) : (
        <p className="text-muted">
          For pieces that will lie side by side. None has been compared with this one here.
        </p>
      )}
    </Card>
  );
}
