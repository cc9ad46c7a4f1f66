import { CAMBER_STAGE_NAMES } from '@castbook/contracts';
import {
  camberChecksAt,
  camberReadingKind,
  camberReadingsOf,
  expectedCamberOf,
  lateReadingRemarks,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { asRequired } from '@/components/forms/values';
import { useMay } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import { Empty, Notice } from '@/ui/states';
import { ToggleGroup } from '@/ui/toggle-group';
import { CamberProfile } from './camber-profile';
import { CamberTargets } from './camber-targets';
import { LastReading, LiveVerdict, NextPieceLink, StagePicker, TimeAndNote } from './reading-parts';
import { type PieceProps, useReadingForm } from './use-reading-form';

const METHODS = { camber: 'Measured directly', levels: 'Three level readings' };

type Method = keyof typeof METHODS;

function CamberEntry(props: PieceProps): ReactNode {
  const { file, piece } = props;
  const form = useReadingForm(camberReadingKind, props);
  const { preview, stage, age, data } = form;
  const [method, setMethod] = useState<Method>(data.levels ? 'levels' : 'camber');
  const choose = (chosen: Method): void => {
    if (chosen !== method) form.set(method, undefined);
    setMethod(chosen);
  };

  const withTyped = preview ? file.with({ records: [preview] }) : file;
  const typed = camberReadingsOf(withTyped, piece.id).find(({ record }) => record === preview);
  const last = camberReadingsOf(file, piece.id).findLast((reading) => reading.stage === stage);
  const expected = expectedCamberOf(file, piece, stage, age);
  const drawn = typed ??
    last ?? { expected: expected.design ?? expected.calculated, measured: undefined };
  const isLate =
    preview &&
    lateReadingRemarks(withTyped, piece.id).length > lateReadingRemarks(file, piece.id).length;
  const asksOverhang = data.supports === 'dunnage' || data.overhang !== undefined;

  return (
    <FormFrame
      form={form}
      submitLabel="Save camber"
      leadField={method}
      actions={form.hasSaved && <NextPieceLink {...props} />}
    >
      <StagePicker form={form} />
      <CamberTargets
        expected={expected}
        checks={camberChecksAt(file, piece.id, stage, form.at)}
        markId={piece.mark.id}
      />
      <ToggleGroup label="How it is read" options={METHODS} value={method} onChange={choose} />
      <Fields form={form} fields={asRequired(form.fields, [method])} names={[method]} />
      <LiveVerdict form={form} />
      {isLate && (
        <Notice>
          This first reading is late, so the certificate will show it as an exception.
        </Notice>
      )}
      <CamberProfile measured={drawn.measured} expected={drawn.expected} />
      <Fields form={form} names={['supports', ...(asksOverhang ? ['overhang'] : []), 'inSun']} />
      <TimeAndNote form={form} />
    </FormFrame>
  );
}

function CamberRead({ file, piece }: PieceProps): ReactNode {
  const last = camberReadingsOf(file, piece.id).at(-1);
  return (
    <>
      <p className="text-muted">
        Expected {CAMBER_STAGE_NAMES[last?.stage ?? 'release'].toLowerCase()}
      </p>
      <CamberTargets
        markId={piece.mark.id}
        expected={last ?? expectedCamberOf(file, piece, 'release')}
      />
      {last ? (
        <CamberProfile measured={last.measured} expected={last.expected} />
      ) : (
        <Empty title="Camber has not been read" />
      )}
    </>
  );
}

export function CamberCard({ isCast, ...props }: PieceProps & { isCast: boolean }): ReactNode {
  const mayEnter = useMay(camberReadingKind.permission) && isCast;
  return (
    <Card title="Camber">
      {mayEnter ? <CamberEntry {...props} /> : <CamberRead {...props} />}
      <LastReading
        file={props.file}
        reading={camberReadingsOf(props.file, props.piece.id).at(-1)}
      />
    </Card>
  );
}
