import { FeaturePlan } from '@/components/drawings/feature-plan';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { REASON_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import { useMay, useShow } from '@/data/hooks/session';
import { revisionOf } from '@/features/definitions/revise-button';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import {
  type AlsoMeasured,
  FEATURE_FACE_NAMES,
  FEATURE_NAMES,
  fieldsOf,
  type MarkFeature,
} from '@castbook/contracts';
import { type Definition, type MarkData, markKind } from '@castbook/records';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FeatureFields } from './feature-fields';

const { features: LIST, alsoMeasured: TICKS } = Object.fromEntries(
  fieldsOf(markKind.schema).map((field) => [field.name, field]),
);

/** The fields that this card shows, so that the mark's other facts can leave them out. */
export const TITLES_ON_CARD = [LIST?.title, TICKS?.title];

type Revision = ReturnType<typeof revisionOf>;

function FeatureRow({ feature }: { feature: MarkFeature }): ReactNode {
  const show = useShow();
  const { name, type, face = 'top', along, across, length, width, spotCheck } = feature;
  const size = [length, width].flatMap((each) => (each ? show.amount(each.value, 'in') : []));
  const details = [
    FEATURE_FACE_NAMES[face],
    `${show.amount(along.value, 'in')} from the marked end`,
    across && `${show.amount(across.value, 'in')} across`,
    size.join(' × '),
    spotCheck && 'Spot-check only',
  ];
  return (
    <li className="py-2">
      <b>{name}</b> · {FEATURE_NAMES[type]}
      <p className="text-sm text-muted">{details.filter(Boolean).join(' · ')}</p>
    </li>
  );
}

function FeaturesForm({
  corrects,
  onClose,
}: {
  corrects: Revision;
  onClose: () => void;
}): ReactNode {
  const draft = `mark features ${corrects.id}`;
  const form = useEntryForm({ kind: markKind, corrects, draft, onSaved: onClose });
  const discard = (): void => {
    form.setAll();
    onClose();
  };
  return (
    <FormFrame
      form={form}
      submitLabel="Save mark"
      actions={<Button onClick={discard}>Discard</Button>}
    >
      <FeatureFields form={form} />
      <Fields form={form} names={[REASON_FIELD]} />
    </FormFrame>
  );
}

export function FeaturesCard({ mark }: { mark: Definition<MarkData> }): ReactNode {
  const mayRevise = useMay(markKind.permission);
  // The revision that the form opened stays its base, so that another person's is never overwritten.
  const [revising, setRevising] = useState<Revision>();
  const { features = [], alsoMeasured = {} } = mark.data;
  const ticked = TICKS?.fields?.filter(({ name }) => alsoMeasured[name as AlsoMeasured]) ?? [];
  if (revising) {
    return (
      <Card title="What to inspect">
        <FeaturesForm corrects={revising} onClose={() => setRevising(undefined)} />
      </Card>
    );
  }
  const edit = mayRevise && (
    <Button icon={Pencil} onClick={() => setRevising(revisionOf(mark))}>
      Edit what to inspect
    </Button>
  );
  return (
    <Card title="Plates, inserts, openings and haunches" actions={edit}>
      <FeaturePlan mark={mark.data} />
      <ul className="divide-y empty:hidden">
        {features.map((feature) => (
          <FeatureRow key={feature.name} feature={feature} />
        ))}
      </ul>
      {features.length === 0 && <p className="text-muted">None is listed.</p>}
      {ticked.length > 0 && (
        <p>
          Also measured on every piece: {ticked.map(({ title }) => title.toLowerCase()).join(', ')}.
        </p>
      )}
    </Card>
  );
}
