import { type Field, fieldsOf, flag, type WrittenLimit } from '@castbook/contracts';
import { limitShapeOf, readLimit } from '@castbook/records';
import { type ReactNode, useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { SingleField } from '@/components/forms/single-field';
import { type Form, useForm } from '@/components/forms/use-form';
import { valueAt, type Values } from '@/components/forms/values';
import { ConditionFields } from './condition-fields';
import { limitFormSchema } from './limit-form-schema';

const [PRO_RATA] = fieldsOf(z.object({ proRata: flag('Pro rata') }));

function BoundFields(props: { form: Form; field: Field; canBeProRata: boolean }): ReactNode {
  const { form, field, canBeProRata } = props;
  const side = field.name;
  const [isProRata, setProRata] = useState(Boolean(valueAt(form.values, `${side}.of`)));
  const toggle = (isOn: unknown): void => {
    setProRata(Boolean(isOn));
    form.set(side, { amount: valueAt(form.values, `${side}.amount`) });
  };
  return (
    <div role="group" aria-label={`${field.title} allowed`} className="flex flex-col gap-2">
      <Fields
        form={form}
        fields={field.fields}
        names={isProRata ? undefined : ['amount']}
        prefix={`${side}.`}
      />
      {canBeProRata && PRO_RATA && (
        <SingleField
          field={PRO_RATA}
          path={`${side}-pro-rata`}
          value={isProRata}
          onChange={toggle}
        />
      )}
    </div>
  );
}

interface LimitFormProps {
  rule: string;
  initial?: Values;
  /** Fields asked after the limit's own. */
  more: z.core.$ZodShape;
  /** What an empty side means here. */
  hint: string;
  onSave: (limit: WrittenLimit, more: Values) => Promise<unknown>;
}

/** A limit's cases, sides and further figures, as far as its rule has them. */
export function LimitForm({ rule, initial, more, hint, onSave }: LimitFormProps): ReactNode {
  const shape = limitShapeOf(rule);
  const schema = useMemo(() => limitFormSchema(rule, more), [rule, more]);
  const form = useForm({
    schema,
    initial,
    onSubmit({ when, lower, upper, terms, ...rest }) {
      const limit = { rule, when, lower, upper, terms } as WrittenLimit;
      // Read here first, so that a refusal names a field of this form.
      readLimit(limit);
      return onSave(limit, rest);
    },
  });
  const sides = form.fields.filter(({ name }) => shape.sides.some((side) => side === name));

  return (
    <FormFrame form={form}>
      <ConditionFields form={form} rule={rule} />
      <p className="text-muted">
        {shape.isDeparture && 'Give departures from the target, with a minus sign for below. '}
        {hint}
      </p>
      <div className="grid items-start gap-4 sm:grid-cols-2">
        {sides.map((field) => (
          <BoundFields
            key={field.name}
            {...{ form, field }}
            canBeProRata={shape.proRataOf.length > 0}
          />
        ))}
      </div>
      {shape.terms.length > 0 && <Fields form={form} names={['terms']} />}
      <Fields form={form} names={Object.keys(more)} />
    </FormFrame>
  );
}
