import { mixKind } from '@castbook/records';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useEntryForm } from '@/components/forms/use-entry-form';
import { useMay } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { Folded } from '@/ui/folded';

const USUAL_RANGES = ['slump', 'slumpFlow', 'air'];
const CORRELATIONS = ['smallCylinderFactor', 'maturity', 'strengthCurve'];

function MixForm({ onSaved }: { onSaved: () => void }): ReactNode {
  const form = useEntryForm({ kind: mixKind, onSaved });
  const ranges = form.fields.find(({ name }) => name === 'ranges');
  const inRanges = { form, fields: ranges?.fields, prefix: 'ranges.' };
  return (
    <FormFrame form={form}>
      <Fields form={form} omit={['retired', 'ranges', 'waterPerVolume', ...CORRELATIONS]} />
      <p className="text-muted">Release needs a range for slump or slump flow.</p>
      <Fields {...inRanges} names={USUAL_RANGES} />
      <Folded title="Other ranges, and water">
        <Fields {...inRanges} omit={USUAL_RANGES} />
        <Fields form={form} names={['waterPerVolume']} />
      </Folded>
      <Folded title="Correlations and maturity">
        <Fields form={form} names={CORRELATIONS} />
      </Folded>
    </FormFrame>
  );
}

export function AddMixButton(): ReactNode {
  if (!useMay(mixKind.permission)) return null;
  return (
    <DialogButton variant="primary" icon={Plus} label="Add mix">
      {(close) => <MixForm onSaved={close} />}
    </DialogButton>
  );
}
