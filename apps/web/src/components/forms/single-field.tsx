import type { Field } from '@castbook/contracts';
import clsx from 'clsx';
import { type ReactNode, useId } from 'react';
import { useShow } from '@/data/hooks/session';
import { AttachmentInput } from './attachment-input';
import type { ControlProps } from './control';
import { QuantityInput } from './quantity-input';
import { ReferenceInput } from './reference-input';
import { InstantInput, Select, TextInput, YesOrNo } from './simple-inputs';
import { SpecificationInput } from './specification-input';

function Control({ input, ...props }: ControlProps): ReactNode {
  const { units } = useShow();
  switch (input.type) {
    case 'quantity':
      return <QuantityInput {...props} input={input} />;
    case 'choice': {
      const options = (units === 'si' && input.metricOptions) || input.options;
      return <Select {...props} options={Object.entries(options)} headings={input.headings} />;
    }
    case 'flag':
      return <YesOrNo {...props} input={input} />;
    case 'instant':
      return <InstantInput {...props} input={input} />;
    case 'reference':
      return <ReferenceInput {...props} input={input} />;
    case 'specification':
      return <SpecificationInput {...props} input={input} />;
    case 'attachment':
      return <AttachmentInput {...props} input={input} />;
    case 'text':
    case 'number':
    case 'day':
      return <TextInput {...props} input={input} />;
    default:
      return null;
  }
}

interface SingleFieldProps {
  field: Field;
  path: string;
  value: unknown;
  error?: string;
  onChange: (value: unknown) => void;
}

/** A label, its input, and what is wrong with it. */
export function SingleField({ field, path, value, error, onChange }: SingleFieldProps): ReactNode {
  const id = useId();
  const { input, title, optional } = field;
  const note = error ?? field.help;
  const attributes = {
    id,
    name: path,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': note ? `${id}-note` : undefined,
  };
  const isWide = input.type === 'flag' || (input.type === 'text' && input.long);

  return (
    <div
      data-field={path}
      className={clsx('flex min-w-0 flex-col gap-1', isWide && 'col-span-full')}
    >
      {input.type === 'flag' && !input.isQuestion ? (
        <label className="flex min-h-12 items-center gap-3 font-medium">
          <input
            {...attributes}
            type="checkbox"
            className="size-7 shrink-0 accent-accent"
            checked={Boolean(value)}
            onChange={(event) => onChange(event.target.checked)}
          />
          {title}
        </label>
      ) : (
        <>
          <div className="flex items-baseline justify-between gap-2">
            <label htmlFor={id} className="font-medium">
              {title}
            </label>
            {optional && <span className="shrink-0 text-xs text-muted">optional</span>}
          </div>
          <Control {...{ field, input, onChange, attributes }} value={String(value ?? '')} />
        </>
      )}
      {note && (
        <p
          id={`${id}-note`}
          className={clsx('text-sm', error ? 'font-semibold text-fail' : 'text-muted')}
        >
          {note}
        </p>
      )}
    </div>
  );
}
