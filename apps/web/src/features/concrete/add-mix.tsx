import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useEntryForm } from '@/components/forms/use-entry-form';
import { useMay } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { Folded } from '@/ui/folded';
import { type Consistency, fitsConsistency, SELF_CONSOLIDATING_TESTS } from '@castbook/engine';
import { mixKind } from '@castbook/records';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';

const USUAL_RANGES = ['slump', 'slumpFlow', ...SELF_CONSOLIDATING_TESTS, 'air'];
const CORRELATIONS = ['smallCylinderFactor', 'maturity', 'strengthCurve'];

const NEEDED_RANGES: Record<Consistency, string> = {
  conventional: 'Release needs a range for slump.',
  'self-consolidating': 'Release needs a range for slump flow.',
  'zero-slump': 'A zero-slump mix has no slump test, and needs no range.',
};

function MixForm({ onSaved }: { onSaved: () => void }): ReactNode {
  const form = useEntryForm({ kind: mixKind, onSaved });
  const ranges = form.fields.find(({ name }) => name === 'ranges');
  const inRanges = { form, fields: ranges?.fields, prefix: 'ranges.' };
  const consistency = form.data.consistency as Consistency | undefined;
  // What was typed before the consistency changed stays in view, since it will be saved.
  const typed = (form.data.ranges ?? {}) as Record<string, unknown>;
  const usual = USUAL_RANGES.filter((test) => typed[test] ?? fitsConsistency(test, consistency));
  return (
    <FormFrame form={form}>
      <Fields
        form={form}
        omit={['retired', 'ranges', 'proportions', 'waterPerVolume', ...CORRELATIONS]}
      />
      <p className="text-muted">
        {consistency
          ? NEEDED_RANGES[consistency]
          : 'Release needs a range for slump or slump flow.'}
      </p>
      <Fields {...inRanges} names={usual} />
      <Folded title="Proportions">
        <Fields form={form} names={['proportions']} />
      </Folded>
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
