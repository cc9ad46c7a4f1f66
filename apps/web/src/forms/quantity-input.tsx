import { unitFor, UNITS, withUnit } from '@castbook/engine';
import type { ReactNode } from 'react';
import { useShow } from '@/data/session';
import type { ControlProps } from './control';

export function QuantityInput(props: ControlProps<'quantity'>): ReactNode {
  const { input, value, onChange, attributes } = props;
  const unit = unitFor(input.unit, useShow().units);
  const namesItsUnit = value.trim() !== '' && withUnit(value, unit) === value.trim();
  return (
    <div className="relative">
      <input
        {...attributes}
        autoComplete="off"
        spellCheck={false}
        className="control figure pr-16 text-xl font-semibold"
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      <span className="text-muted pointer-events-none absolute inset-y-0 right-3 flex items-center">
        {namesItsUnit ? '' : UNITS[unit].symbol}
      </span>
    </div>
  );
}
