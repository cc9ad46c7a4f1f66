import { instantAt, wallClockOf } from '@castbook/engine';
import type { ReactNode } from 'react';
import { useKeypad } from '@/components/keypad/use-keypad';
import { useShow } from '@/data/hooks/session';
import type { ControlProps } from './control';

const PLAIN_TYPES: Record<string, string> = { day: 'date' };

export function TextInput(props: ControlProps<'text' | 'number' | 'day'>): ReactNode {
  const { input, value, onChange, attributes } = props;
  const keypad = useKeypad('decimal');
  const common = {
    ...attributes,
    value,
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  if (input.type === 'text' && input.long) {
    return <textarea {...common} rows={2} className="control py-2" />;
  }
  const isSecret = input.type === 'text' && input.secret;
  return (
    <input
      {...common}
      type={isSecret ? 'password' : (PLAIN_TYPES[input.type] ?? 'text')}
      {...(input.type === 'number' && { inputMode: 'decimal', ...keypad })}
      className="control"
    />
  );
}

/** Typed in the plant's zone, whatever the device's is. */
export function InstantInput({ value, onChange, attributes }: ControlProps<'instant'>): ReactNode {
  const { timeZone } = useShow();
  // A year that is still being typed is kept as it stands, and refused if it is sent.
  const isWhole = (typed: string): boolean => /^(19|2\d)\d\d-/.test(typed);
  return (
    <input
      {...attributes}
      type="datetime-local"
      className="control"
      value={value.endsWith('Z') ? wallClockOf(value, timeZone) : value}
      onChange={({ target }) =>
        onChange(isWhole(target.value) ? instantAt(target.value, timeZone) : target.value)
      }
    />
  );
}

type SelectProps = Pick<ControlProps, 'field' | 'value' | 'onChange' | 'attributes'> & {
  options: [value: string, label: string][];
  /** The heading that each value comes under. */
  headings?: Record<string, string>;
};

function Options({ options }: Pick<SelectProps, 'options'>): ReactNode {
  return options.map(([key, label]) => (
    <option key={key} value={key}>
      {label}
    </option>
  ));
}

export function Select(props: SelectProps): ReactNode {
  const { field, options, headings, value, onChange, attributes } = props;
  const under = (heading?: string): SelectProps['options'] =>
    options.filter(([key]) => headings?.[key] === heading);
  return (
    <select
      {...attributes}
      className="control"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      <option value="">{field.optional ? '—' : 'Choose…'}</option>
      <Options options={under(undefined)} />
      {[...new Set(Object.values(headings ?? {}))].map((heading) => (
        <optgroup key={heading} label={heading}>
          <Options options={under(heading)} />
        </optgroup>
      ))}
    </select>
  );
}

const ANSWERS: SelectProps['options'] = [
  ['true', 'Yes'],
  ['false', 'No'],
];

export function YesOrNo({ onChange, ...props }: ControlProps<'flag'>): ReactNode {
  const answer = (chosen: unknown): void => onChange(chosen === '' ? undefined : chosen === 'true');
  return <Select {...props} options={ANSWERS} onChange={answer} />;
}
