import type { Form } from '@/components/forms/use-form';
import { valueAt } from '@/components/forms/values';
import { useKeypad } from '@/components/keypad/use-keypad';
import { UNITS, withUnit } from '@castbook/engine';
import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { type SampleUnit, withoutUnit, withSampleUnit } from './use-sample-unit';

interface MassFieldProps {
  form: Form;
  path: string;
  label: string;
  unit: SampleUnit;
  /** Enter passes over it while it is empty. */
  isExtra?: boolean;
  /** Beside the input, such as the percent that passes. */
  children?: ReactNode;
}

/** Enter goes on to the next mass that is still needed, and saves only from the last. */
function moveOn(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter') return;
  const input = event.currentTarget;
  const masses = Array.from(input.form?.querySelectorAll<HTMLInputElement>('[data-mass]') ?? []);
  const next = masses
    .slice(masses.indexOf(input) + 1)
    .find(({ value, dataset }) => value === '' && dataset.mass === 'needed');
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/** One line of a lab sheet. */
export function MassField(props: MassFieldProps): ReactNode {
  const { form, path, label, unit, isExtra, children } = props;
  const id = useId();
  const keypad = useKeypad('decimal');
  const error = form.errors[path];
  const typed = withoutUnit(valueAt(form.values, path), unit);
  const namesItsUnit = typed !== '' && withUnit(typed, unit) === typed;
  return (
    <div
      data-field={path}
      className="grid grid-cols-[5.5rem_minmax(6rem,8.5rem)_minmax(5.5rem,1fr)] items-center gap-x-2"
    >
      <label htmlFor={id} className="leading-tight font-medium">
        {label}
      </label>
      <div className="relative">
        <input
          {...keypad}
          id={id}
          name={path}
          data-mass={isExtra ? 'extra' : 'needed'}
          aria-invalid={error ? true : undefined}
          aria-describedby={error && `${id}-error`}
          autoComplete="off"
          className="control pr-9 text-xl font-semibold figure"
          value={typed}
          onChange={(event) => form.set(path, withSampleUnit(event.target.value, unit))}
          onKeyDown={moveOn}
        />
        <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-muted">
          {namesItsUnit ? '' : UNITS[unit].symbol}
        </span>
      </div>
      <div className="min-w-0">{children}</div>
      {error && (
        <p id={`${id}-error`} className="col-span-full text-sm font-semibold text-fail">
          {error}
        </p>
      )}
    </div>
  );
}
