import type { Field } from '@castbook/contracts';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { SingleField } from './single-field';
import type { Form } from './use-form';
import { valueAt } from './values';

const GRID = 'grid grid-cols-[repeat(auto-fit,minmax(min(13rem,100%),1fr))] items-start gap-4';

interface FieldProps {
  form: Form;
  field: Field;
  path: string;
}

function Group({ form, field, path, children }: FieldProps & { children: ReactNode }): ReactNode {
  const error = form.errors[path];
  return (
    <fieldset
      data-field={path}
      className="col-span-full flex min-w-0 flex-col gap-3 rounded-lg border p-3"
    >
      <legend className="px-1 font-semibold">{field.title}</legend>
      {field.help && <p className="text-sm text-muted">{field.help}</p>}
      {children}
      {error && <p className="text-sm font-semibold text-fail">{error}</p>}
    </fieldset>
  );
}

function ListItems({ form, field: item, path }: FieldProps): ReactNode {
  const items = (valueAt(form.values, path) ?? []) as unknown[];
  const name = item.title.toLowerCase();
  const blank = item.item ? [] : (item.fields && {}) || '';
  return (
    <>
      {items.map((_item, index) => (
        <div key={index} className="flex items-end gap-2">
          <div className="min-w-0 flex-1">
            {item.fields ? (
              <Fields form={form} fields={item.fields} prefix={`${path}.${index}.`} />
            ) : (
              <AnyField form={form} field={item} path={`${path}.${index}`} />
            )}
          </div>
          <Button
            variant="quiet"
            icon={Trash2}
            aria-label={`Remove ${name} ${index + 1}`}
            onClick={() => form.set(path, items.toSpliced(index, 1))}
          />
        </div>
      ))}
      <Button icon={Plus} className="self-start" onClick={() => form.set(path, [...items, blank])}>
        Add {name}
      </Button>
    </>
  );
}

function AnyField(props: FieldProps): ReactNode {
  const { form, field, path } = props;
  if (field.fields ?? field.item) {
    return (
      <Group {...props}>
        {field.fields && <Fields form={form} fields={field.fields} prefix={`${path}.`} />}
        {field.item && <ListItems form={form} field={field.item} path={path} />}
      </Group>
    );
  }
  return (
    <SingleField
      field={field}
      path={path}
      value={valueAt(form.values, path)}
      error={form.errors[path]}
      onChange={(value) => form.set(path, value)}
    />
  );
}

interface FieldsProps {
  form: Form;
  /** Only these, in this order. */
  names?: string[];
  omit?: string[];
  /** For the fields of a group, with its path and a dot. */
  fields?: Field[];
  prefix?: string;
}

/** Lays a form's fields out, each with the input that its schema asks for. */
export function Fields({
  form,
  names,
  omit,
  fields = form.fields,
  prefix = '',
}: FieldsProps): ReactNode {
  const named = names?.flatMap((name) => fields.find((field) => field.name === name) ?? []);
  const shown = (named ?? fields).filter((field) => !omit?.includes(field.name));
  if (shown.length === 0) return null;
  return (
    <div className={GRID}>
      {shown.map((field) => (
        <AnyField key={field.name} form={form} field={field} path={prefix + field.name} />
      ))}
    </div>
  );
}
