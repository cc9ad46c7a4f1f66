import { mixKind } from '@castbook/records';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '@/data/session';
import { Fields } from '@/forms/fields';
import { FormFrame } from '@/forms/form-frame';
import { useEntryForm } from '@/forms/use-entry-form';
import { DialogButton } from '@/ui/dialog';
import { Folded } from '@/ui/folded';

const FOLDS = {
  'Ranges and water': ['waterPerVolume', 'ranges'],
  'Correlations and maturity': ['smallCylinderFactor', 'maturity', 'strengthCurve'],
};

function MixForm({ onSaved }: { onSaved: () => void }): ReactNode {
  const form = useEntryForm({ kind: mixKind, onSaved });
  return (
    <FormFrame form={form}>
      <Fields form={form} omit={['retired', ...Object.values(FOLDS).flat()]} />
      {Object.entries(FOLDS).map(([title, names]) => (
        <Folded key={title} title={title}>
          <Fields form={form} names={names} />
        </Folded>
      ))}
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
