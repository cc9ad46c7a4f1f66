import { CAMBER_STAGE_NAMES, type CamberStage } from '@castbook/contracts';
import type { Duration } from '@castbook/engine';
import {
  camberReadingKind,
  camberReadingsOf,
  expectedCamberOf,
  type ExpectedCamber,
} from '@castbook/records';
import { useState, type ReactNode } from 'react';
import { useMay, useShow } from '@/data/session';
import { Fields } from '@/forms/fields';
import { FormFrame } from '@/forms/form-frame';
import { markHref } from '@/routes';
import { ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { Figures } from '@/ui/figures';
import { Empty, Notice } from '@/ui/states';
import { ToggleGroup } from '@/ui/toggle-group';
import { CamberProfile } from './camber-profile';
import { LastReading, LiveVerdict, NextPieceLink, StagePicker, TimeAndNote } from './reading-parts';
import { useReadingForm, type PieceProps, type ReadingForm } from './use-reading-form';

const METHODS = { camber: 'Measured directly', levels: 'Three level readings' };

function Targets({ expected }: { expected: ExpectedCamber }): ReactNode {
  const show = useShow();
  const cambers = {
    Drawings: expected.design,
    Calculated: expected.calculated,
    'As cast': expected.asCast,
  };
  const known = Object.entries(cambers).filter(([, camber]) => camber !== undefined);
  if (known.length === 0) return null;
  return (
    <Figures
      figures={known.map(([label, camber]) => ({ label, value: show.amount(camber, 'in') }))}
    />
  );
}

function TargetsAt({
  file,
  piece,
  stage,
  age,
}: PieceProps & { stage: CamberStage; age?: Duration }): ReactNode {
  const expected = expectedCamberOf(file, piece, stage, age);
  if (stage !== 'release' || (expected.design ?? expected.calculated) !== undefined)
    return <Targets expected={expected} />;
  return (
    <Notice action={<ButtonLink href={markHref(piece.mark.id)}>Open the mark</ButtonLink>}>
      This mark has no design camber and no strands, so there is no camber to compare a reading
      with.
    </Notice>
  );
}

function Measurement({ form }: { form: ReadingForm }): ReactNode {
  const [method, setMethod] = useState<keyof typeof METHODS>(
    form.data.levels ? 'levels' : 'camber',
  );
  const choose = (chosen: keyof typeof METHODS): void => {
    if (chosen !== method) form.set(method, undefined);
    setMethod(chosen);
  };
  return (
    <>
      <ToggleGroup label="How it is read" options={METHODS} value={method} onChange={choose} />
      <Fields
        form={form}
        names={[
          method,
          'supports',
          ...(form.data.supports === 'dunnage' || form.data.overhang ? ['overhang'] : []),
        ]}
      />
    </>
  );
}

function CamberEntry(props: PieceProps): ReactNode {
  const { file, piece } = props;
  const form = useReadingForm(camberReadingKind, props);
  const { preview, stage, age } = form;
  const typed =
    preview &&
    camberReadingsOf(preview.file, piece.id).find(({ record }) => record.id === preview.record.id);
  const last = camberReadingsOf(file, piece.id).at(-1);
  const { design, calculated } = expectedCamberOf(file, piece, stage, age);
  const drawn =
    typed ??
    (last?.stage === stage ? last : { expected: design ?? calculated, measured: undefined });
  const isLate = preview?.consequences.length && typed?.verdict !== 'fail';

  return (
    <FormFrame
      form={form}
      submitLabel="Save camber"
      actions={form.hasSaved && <NextPieceLink {...props} />}
    >
      <StagePicker form={form} />
      <TargetsAt {...props} stage={stage} age={age} />
      <CamberProfile measured={drawn.measured} expected={drawn.expected} />
      <Measurement form={form} />
      <Fields form={form} names={['inSun']} />
      <LiveVerdict form={form} />
      {Boolean(isLate) && (
        <Notice>Saving this asks an engineer to accept it as the reading at release.</Notice>
      )}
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
      <Targets expected={last ?? expectedCamberOf(file, piece, 'release')} />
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
