import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useEntryForm } from '@/components/forms/use-entry-form';
import { useMay } from '@/data/hooks/session';
import { revisionOf } from '@/features/definitions/revise-button';
import { DialogButton } from '@/ui/dialog';
import { type InstrumentType, TOLERANCE_OF_READINGS } from '@castbook/contracts';
import { type Instrument, instrumentKind, unfitTolerancesOf } from '@castbook/records';
import { Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';

const TOLERANCES = ['percentTolerance', ...Object.values(TOLERANCE_OF_READINGS)];

interface InstrumentFormProps {
  instrument?: Instrument;
  onSaved: () => void;
}

/** It asks only for the tolerances that fit the type. */
function InstrumentForm({ instrument, onSaved }: InstrumentFormProps): ReactNode {
  const corrects = instrument && revisionOf(instrument);
  const form = useEntryForm({ kind: instrumentKind, corrects, onSaved });
  const type = form.values.type as InstrumentType | '' | undefined;
  const unfit = (type ? unfitTolerancesOf(type) : TOLERANCES).filter((name) => !form.values[name]);
  return (
    <FormFrame form={form}>
      <p className="text-muted">
        Castbook has no tolerances of its own for instruments. Give the one that your plant works
        to. Without one, a check by readings is incomplete.
      </p>
      <Fields form={form} omit={[...unfit, instrument ? 'type' : 'retired']} />
    </FormFrame>
  );
}

export function InstrumentButton({ instrument }: { instrument?: Instrument }): ReactNode {
  if (!useMay(instrumentKind.permission)) return null;
  const title = instrument ? `Edit ${instrument.name}` : 'Add instrument';
  return (
    <DialogButton
      variant={instrument ? 'quiet' : 'primary'}
      icon={instrument ? Pencil : Plus}
      label={instrument ? 'Edit' : title}
      title={title}
      aria-label={title}
    >
      {(close) => <InstrumentForm instrument={instrument} onSaved={close} />}
    </DialogButton>
  );
}
