import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import {
  type EntryFormOptions,
  REASON_FIELD,
  useEntryForm,
} from '@/components/forms/use-entry-form';
import { JudgementSummary, WorkingSteps } from '@/components/judgements/judgement';
import { type Judgement, STRESSING_METHODS, type StressingSheetInput } from '@castbook/engine';
import { bedOf, lineOf, type PourFile, stressingSheetKind } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { Targets } from './targets';

const STRANDS = ['name', 'strands', 'size', 'finalForce', 'initialForce'];
const TENDONS = [
  ...STRANDS,
  'strandsInTendon',
  'expectedElongation',
  'liveEndSeating',
  'tapeAfterSeating',
];
const THERMAL = ['strandTemperature', 'concreteTemperature'];
const CORRECTIONS = ['deadEndSeating', 'liveEndSeating', 'spliceSeating', 'bedShortening'];

function Fold({
  title,
  open,
  children,
}: {
  title: string;
  open?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <details open={open} className="rounded-lg border px-3 open:pb-3">
      <summary className="py-3 font-semibold">{title}</summary>
      {children}
    </details>
  );
}

type SheetFormProps = Omit<EntryFormOptions, 'kind'> & {
  file: PourFile;
  /** It comes filled in from the bed and the marks, so its figures start folded away. */
  isProposed?: boolean;
};

/** A sheet with its targets and every correction worked out as it is typed. */
export function SheetForm({ isProposed, ...options }: SheetFormProps): ReactNode {
  const { file, corrects } = options;
  const form = useEntryForm({ ...options, kind: stressingSheetKind });
  const worked = form.preview?.body.judgement as Judgement<StressingSheetInput> | undefined;
  const isPostTensioned = form.data.pieceId !== undefined;
  const isThermal = !isPostTensioned && bedOf(file).data.type === 'abutment';
  const piece = lineOf(file).find(({ id }) => id === form.data.pieceId);

  const pretensioning = [
    ...STRANDS,
    'method',
    'length',
    'modulus',
    ...CORRECTIONS,
    ...(form.data.method === 'gang' ? ['anchorRodStretch'] : []),
    'pushDownLength',
    'concreteLength',
    'tapeAfterSeating',
  ];
  const fields = form.fields.map((field) => {
    if (field.input.type !== 'choice' || field.name !== 'method') return field;
    const onBeds = { single: STRESSING_METHODS.single, gang: STRESSING_METHODS.gang };
    return { ...field, input: { ...field.input, options: onBeds } };
  });
  const figures = (
    <Fields form={form} fields={fields} names={isPostTensioned ? TENDONS : pretensioning} />
  );
  const [isOpen, setOpen] = useState(!worked);
  if (!isOpen && Object.keys(form.errors).length > 0) setOpen(true);

  return (
    <FormFrame form={form} submitLabel={corrects ? 'Save correction' : 'Confirm sheet'}>
      {piece && <p className="font-semibold">Tendons of {piece.name}</p>}
      {isProposed && worked && <Targets worked={worked} />}
      <Fields form={form} names={['jackId', 'packId']} />
      {isThermal && <Fields form={form} names={THERMAL} />}
      {isProposed ? (
        <Fold title="Strands, forces and corrections" open={isOpen}>
          {figures}
        </Fold>
      ) : (
        figures
      )}
      <Fields form={form} names={[REASON_FIELD]} />
      {worked && (
        <>
          {!isProposed && <Targets worked={worked} />}
          <Fold title="How each correction is worked">
            <WorkingSteps steps={worked.working} />
          </Fold>
          <JudgementSummary judgement={worked} />
        </>
      )}
    </FormFrame>
  );
}
