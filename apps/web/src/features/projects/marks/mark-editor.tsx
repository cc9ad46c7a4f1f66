import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import {
  type EntryFormOptions,
  REASON_FIELD,
  useEntryForm,
} from '@/components/forms/use-entry-form';
import type { Form } from '@/components/forms/use-form';
import { asRequired } from '@/components/forms/values';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Folded } from '@/ui/folded';
import { isHarped, type Product, variantsFor } from '@castbook/engine';
import { type MarkData, markKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { DrawingFields } from './drawing-fields';
import { FeatureFields } from './feature-fields';
import { BreakingForces, MarkGaps, useGapsOf } from './mark-gaps';
import { PatternEditor } from './pattern-editor';
import { PredictedCamber } from './predicted-camber';
import { draftMark, draftSection, draftStrands } from './read-draft';
import { SectionEditor } from './section-editor';
import { StrandGroups } from './strand-groups';

const PLAN_CAMBERS = ['erectionCamber', 'leastShippingCamber', 'greatestShippingCamber'];
const SUPPORTS = [
  'span',
  'dunnageOverhang',
  'liftingOverhang',
  'pointLoads',
  'bondedReinforcement',
];
const MATERIALS = ['unitWeight', 'releaseModulus', 'transferLoss', 'longTermLoss', 'ultimateCreep'];

function FoldedFields({
  form,
  title,
  names,
}: {
  form: Form;
  title: string;
  names: string[];
}): ReactNode {
  return (
    <Folded title={title} startsOpen={names.some((name) => form.data[name] !== undefined)}>
      <Fields form={form} names={names} />
    </Folded>
  );
}

function Strands({ form }: { form: Form }): ReactNode {
  const section = draftSection(form.data).result;
  const strands = draftStrands(form.data);
  const isAnyHarped = strands.some((strand) => strand && isHarped(strand));
  const hasHarp = isAnyHarped || form.data.harp !== undefined;
  const hasMain = strands.some((strand) => !strand?.group);
  const needed = [
    ...(hasMain ? ['strandSize', 'finalForce'] : []),
    ...(isAnyHarped ? ['harp'] : []),
  ];
  return (
    <Card title="Strands">
      <p className="text-muted">
        The pattern gives the calculated camber and the stressing sheet. You can leave it out, and
        give only the design camber above.
      </p>
      {section && (
        <PatternEditor key={JSON.stringify(form.data.section)} form={form} section={section} />
      )}
      <Fields
        form={form}
        fields={asRequired(form.fields, needed)}
        names={['strandSize', 'finalForce', ...(hasHarp ? ['harp'] : [])]}
      />
      <StrandGroups form={form} />
      <FoldedFields form={form} title="Post-tensioning" names={['tendons']} />
    </Card>
  );
}

function Camber({ form }: { form: Form }): ReactNode {
  const { result: mark, refusal } = draftMark(form.data);
  const waitingFor = form.fields.find(({ name }) => name === refusal?.field.split('.')[0])?.title;
  const gaps = useGapsOf(mark);
  return (
    <Card title="Camber">
      <BreakingForces mark={mark} />
      <MarkGaps gaps={gaps} />
      <div className="grid items-start gap-4 xl:grid-cols-2 xl:gap-8">
        <div className="flex min-w-0 flex-col gap-2">
          <FoldedFields form={form} title="Camber for shipping and erection" names={PLAN_CAMBERS} />
          <FoldedFields form={form} title="Supports, lifting and loads" names={SUPPORTS} />
          <FoldedFields form={form} title="Concrete, losses and creep" names={MATERIALS} />
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          {mark && <PredictedCamber mark={mark} />}
          {refusal && (
            <p className="text-muted">
              The prediction is waiting for “{waitingFor}”. {refusal.message}
            </p>
          )}
        </div>
      </div>
    </Card>
  );
}

function Variants({ form }: { form: Form }): ReactNode {
  const product = form.data.product as Product | undefined;
  const field = form.fields.find(({ name }) => name === 'variants');
  const names = product ? variantsFor(product).map(({ name }) => name) : [];
  if (!field || names.length === 0) return null;
  return (
    <Folded title={field.title} startsOpen={form.data.variants !== undefined}>
      <p className="text-sm text-muted">{field.help}</p>
      <Fields form={form} fields={field.fields} prefix="variants." names={names} />
    </Folded>
  );
}

type MarkEditorProps = Omit<EntryFormOptions, 'kind'> & { onCancel: () => void };

export function MarkEditor({ onCancel, ...options }: MarkEditorProps): ReactNode {
  const form = useEntryForm({ kind: markKind, ...options });
  const saved = options.corrects?.body.data as MarkData | undefined;
  const cancel = (): void => {
    form.setAll();
    onCancel();
  };
  return (
    <FormFrame
      form={form}
      submitLabel="Save mark"
      actions={<Button onClick={cancel}>Discard</Button>}
    >
      <SectionEditor form={form} />
      <Card title="Design">
        <Fields
          form={form}
          names={[
            'name',
            'product',
            'length',
            'releaseStrength',
            'designStrength',
            'designAge',
            'releaseCamber',
          ]}
        />
        <Variants form={form} />
        <Folded title="Plates, openings and finish" startsOpen={form.data.features !== undefined}>
          <FeatureFields form={form} />
        </Folded>
      </Card>
      <DrawingFields form={form} saved={saved?.shopDrawing} />
      <Strands form={form} />
      <Camber form={form} />
      {options.corrects && (
        <Card title="Revision">
          <p className="text-muted">Past verdicts keep the figures that they were judged by.</p>
          <Fields form={form} names={[REASON_FIELD, 'retired']} />
        </Card>
      )}
    </FormFrame>
  );
}
