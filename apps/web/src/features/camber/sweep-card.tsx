import { tolerancesAt } from '@castbook/engine';
import { memberOfMark, pieceLimits, sweepReadingKind, sweepReadingsOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useMay, useShow } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import { Figures } from '@/ui/figures';
import { Empty } from '@/ui/states';
import { marksWithin } from './on-rule';
import { LastReading, LiveVerdict, NextPieceLink, StagePicker, TimeAndNote } from './reading-parts';
import { type PieceProps, useReadingForm } from './use-reading-form';

function SweepEntry(props: PieceProps): ReactNode {
  const { file, piece } = props;
  const show = useShow();
  const form = useReadingForm(sweepReadingKind, props);
  const tolerances = tolerancesAt(
    form.stage,
    memberOfMark(piece.mark.data),
    pieceLimits(file, piece.id),
  );
  const upper = tolerances.find(({ id }) => id === 'product.sweep')?.band.upper?.value;
  const allowed = show.units === 'us' ? marksWithin({ upper }).upper : upper;
  return (
    <FormFrame
      form={form}
      submitLabel="Save sweep"
      leadField="sweep"
      actions={form.hasSaved && <NextPieceLink {...props} />}
    >
      <StagePicker form={form} />
      <Figures
        figures={[
          {
            label: 'Allowed to either side',
            value: allowed === undefined ? 'No limit set' : show.amount(allowed, 'in'),
          },
        ]}
      />
      <Fields form={form} names={['sweep', 'side']} />
      <LiveVerdict form={form} />
      <Fields form={form} names={['inSun']} />
      <TimeAndNote form={form} />
    </FormFrame>
  );
}

export function SweepCard({ isCast, ...props }: PieceProps & { isCast: boolean }): ReactNode {
  const mayEnter = useMay(sweepReadingKind.permission) && isCast;
  const last = sweepReadingsOf(props.file, props.piece.id).at(-1);
  return (
    <Card title="Sweep">
      {mayEnter && <SweepEntry {...props} />}
      {!mayEnter && !last && <Empty title="Sweep has not been read" />}
      <LastReading file={props.file} reading={last} />
    </Card>
  );
}
