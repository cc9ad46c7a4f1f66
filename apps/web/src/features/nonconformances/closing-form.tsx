import { closureKind, type Share } from '@castbook/records';
import type { ReactNode } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useEntryForm } from '@/components/forms/use-entry-form';
import { asRequired } from '@/components/forms/values';
import type { CaseProps } from './case';

const ACTION_FIELDS = ['action', 'actionOwner', 'actionDueOn'];

type ClosingFormProps = CaseProps & { share: Share; onSaved: () => void };

export function ClosingForm({ file, nonconformance, share, onSaved }: ClosingFormProps): ReactNode {
  const { id, shares, severity } = nonconformance;
  const earlier = shares.flatMap(({ closure }) => closure?.body.data ?? []);
  const needsAction = severity !== 'minor' && !earlier.some(({ action }) => action);
  const form = useEntryForm({
    file,
    kind: closureKind,
    preset: { nonconformanceId: id, projectId: share.projectId ?? undefined },
    initial: { cause: earlier[0]?.cause },
    onSaved,
  });
  return (
    <FormFrame form={form}>
      {needsAction && (
        <p>A {severity} nonconformance needs a corrective action, with an owner and a date.</p>
      )}
      <Fields form={form} fields={asRequired(form.fields, needsAction ? ACTION_FIELDS : [])} />
    </FormFrame>
  );
}
