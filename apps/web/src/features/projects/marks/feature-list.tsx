import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import { asRequired, type Values } from '@/components/forms/values';
import { Button } from '@/ui/button';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

/** A box for each of a mark's plates, inserts, openings and haunches. */
export function FeatureList({ form }: { form: Form }): ReactNode {
  const list = form.fields.find(({ name }) => name === 'features');
  const fields = list?.item?.fields ?? [];
  const features = (form.values.features ?? []) as Values[];
  const boxes = features.map(({ name, type }, index) => {
    const title = typeof name === 'string' && name.trim() ? name : `Feature ${index + 1}`;
    const remove = (): void => form.set('features', features.toSpliced(index, 1));
    return (
      <fieldset key={index} className="flex min-w-0 flex-col rounded-lg border p-3">
        <legend className="px-1 font-semibold">{title}</legend>
        <Fields
          form={form}
          fields={asRequired(fields, type === 'opening' ? ['across', 'length', 'width'] : [])}
          prefix={`features.${index}.`}
        />
        <Button variant="quiet" icon={Trash2} className="self-end" onClick={remove}>
          Remove {title}
        </Button>
      </fieldset>
    );
  });
  return (
    <>
      <p className="text-sm text-muted">{list?.help}</p>
      {boxes}
      <Button
        icon={Plus}
        className="self-start"
        onClick={() => form.set('features', [...features, {}])}
      >
        Add feature
      </Button>
    </>
  );
}
