import { useShow } from '@/data/hooks/session';
import { detailsOf, type Field, fieldsOf, refusalsOf } from '@castbook/contracts';
import type { Instant, Phrase } from '@castbook/engine';
import { useState } from 'react';
import type * as z from 'zod/mini';
import { useDraft } from './use-draft';
import { dataOf, type Values, withValueAt } from './values';

export interface FormOptions {
  schema: z.ZodMiniType;
  initial?: Values;
  /** Values that the screen knows. Their fields are not shown. */
  preset?: Values;
  /** Keeps a half-filled form through a reload. Never for one with a password. */
  draft?: string;
  /** Throws a `Problem` or a `Refusal`, which the form shows. Returning false keeps it filled. */
  onSubmit: (data: Values) => Promise<unknown>;
}

export interface Form {
  fields: Field[];
  values: Values;
  /** As the API takes it, whether valid or not. */
  data: Values;
  /** By the field's path. The one under '' belongs to no field. */
  errors: Record<string, string>;
  /** What the entry will be flagged with. */
  flags?: Phrase[];
  /** The earlier time that the entry will take. */
  savedAsOf?: Instant;
  isBusy: boolean;
  set: (path: string, value: unknown) => void;
  /** With nothing, drops what was typed. */
  setAll: (values?: Values) => void;
  submit: () => Promise<void>;
}

export function useForm({ schema, initial = {}, preset = {}, draft, onSubmit }: FormOptions): Form {
  const { units } = useShow();
  const [typed, setTyped] = useDraft<Values>(draft);
  const [errors, setErrors] = useState<Form['errors']>({});
  const [isBusy, setBusy] = useState(false);

  const values = typed ?? initial;
  const fields = fieldsOf(schema).filter((field) => !(field.name in preset));
  const data = dataOf(fields, { ...values, ...preset }, units);

  const set = (path: string, value: unknown): void => {
    setTyped(withValueAt(values, path, value) as Values);
    setErrors(Object.fromEntries(Object.entries(errors).filter(([at]) => at && at !== path)));
  };

  const submit = async (): Promise<void> => {
    const refusals = refusalsOf(schema, data).reverse();
    setErrors(Object.fromEntries(refusals.map(({ field, message }) => [field, message])));
    if (refusals.length > 0 || isBusy) return;
    setBusy(true);
    try {
      if ((await onSubmit(data)) !== false) setTyped(undefined);
    } catch (error) {
      const problem = detailsOf(error);
      setErrors({ [problem?.field ?? '']: problem?.message ?? 'This could not be saved.' });
      if (!problem) throw error;
    } finally {
      setBusy(false);
    }
  };

  return { fields, values, data, errors, isBusy, set, setAll: setTyped, submit };
}
