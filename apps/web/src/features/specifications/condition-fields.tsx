import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import { valueAt } from '@/components/forms/values';
import { useShow } from '@/data/hooks/session';
import { Toggles } from '@/ui/toggles';
import { type Field, LIMIT_FACTS } from '@castbook/contracts';
import { conditionsInWords, readConditions } from '@castbook/records';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';

function ConditionField({ form, field }: { form: Form; field: Field }): ReactNode {
  const path = `when.${field.name}`;
  const options = LIMIT_FACTS[field.name]?.options;
  if (!options) return <Fields form={form} fields={[field]} prefix="when." />;
  return (
    <Toggles
      label={field.title}
      options={Object.entries(options).map(([value, label]) => ({ value, label }))}
      chosen={(valueAt(form.values, path) ?? []) as string[]}
      onChange={(chosen) => form.set(path, chosen.length > 0 ? chosen : undefined)}
    />
  );
}

/** The cases that a limit covers: in words, and opening to their fields. */
export function ConditionFields({ form, rule }: { form: Form; rule: string }): ReactNode {
  const show = useShow();
  const fields = form.fields.find(({ name }) => name === 'when')?.fields ?? [];
  if (fields.length === 0) return null;

  const inWords = (): string => {
    try {
      const when = readConditions({ rule, when: form.data.when as never });
      return show.phrase(conditionsInWords(when)) || 'Every case';
    } catch {
      return 'Not complete yet';
    }
  };
  const hasError = Object.keys(form.errors).some((path) => path.startsWith('when.'));
  return (
    <details className="group rounded-lg border px-3" open={hasError || undefined}>
      <summary className="flex min-h-12 list-none items-center gap-2 py-1">
        <ChevronRight aria-hidden className="size-5 shrink-0 text-muted group-open:rotate-90" />
        <span>
          Applies to: <b>{inWords()}</b>
        </span>
      </summary>
      <div className="flex flex-col gap-3 pb-3">
        <p className="text-sm text-muted">
          A group with nothing checked does not narrow the limit.
        </p>
        {fields.map((field) => (
          <ConditionField key={field.name} form={form} field={field} />
        ))}
      </div>
    </details>
  );
}
