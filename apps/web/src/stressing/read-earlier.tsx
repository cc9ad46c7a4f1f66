import { instant } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import * as z from 'zod';
import { useMay, useShow } from '@/data/session';
import { FormFrame } from '@/forms/form-frame';
import { useForm } from '@/forms/use-form';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';

const timeSchema = z.object({ at: instant('When the strands were pulled') });

function TimeForm({ onChosen }: { onChosen: (at: Instant) => void }): ReactNode {
  const form = useForm({ schema: timeSchema, onSubmit: async ({ at }) => onChosen(String(at)) });
  return <FormFrame form={form} submitLabel="Use this time" />;
}

interface ReadEarlierProps {
  readAt?: Instant;
  onChange: (at?: Instant) => void;
}

/** A gate counts only work done by its time, so readings from paper need the time of the work. */
export function ReadEarlier({ readAt, onChange }: ReadEarlierProps): ReactNode {
  const show = useShow();
  if (!useMay('measure')) return null;
  if (readAt) {
    return (
      <Notice action={<Button onClick={() => onChange(undefined)}>Back to now</Button>}>
        Readings are saved as of {show.instant(readAt)}.
      </Notice>
    );
  }
  return (
    <DialogButton variant="quiet" icon={Clock} className="self-start" label="Copy in from paper">
      {() => <TimeForm onChosen={onChange} />}
    </DialogButton>
  );
}
