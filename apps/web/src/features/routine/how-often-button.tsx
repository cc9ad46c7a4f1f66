import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { type EntryFormOptions, useEntryForm } from '@/components/forms/use-entry-form';
import { asRequired } from '@/components/forms/values';
import { useMay } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { isCounted } from '@castbook/records';
import { Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';

type FormProps = EntryFormOptions & { omit?: string[] };

function HowOftenForm({ omit = [], ...options }: FormProps): ReactNode {
  const form = useEntryForm(options);
  const { every } = form.values;
  const fields = asRequired(form.fields, ['count']).map((field) =>
    field.name === 'count' ? { ...field, title: `How many ${String(every)}` } : field,
  );
  return (
    <FormFrame form={form}>
      <p className="text-muted">This applies from today. What was missed before stays missed.</p>
      <Fields form={form} fields={fields} omit={isCounted(every) ? omit : [...omit, 'count']} />
    </FormFrame>
  );
}

/** Opens the form of a frequency or a task, which asks for a number only where one is needed. */
export function HowOftenButton(
  props: FormProps & { label: string; title: string; adds?: boolean },
): ReactNode {
  const { label, title, adds, ...form } = props;
  if (!useMay(form.kind.permission)) return null;
  return (
    <DialogButton
      {...{ label, title }}
      aria-label={title}
      variant={adds ? undefined : 'quiet'}
      icon={adds ? Plus : Pencil}
    >
      {(close) => <HowOftenForm {...form} onSaved={close} />}
    </DialogButton>
  );
}
