import { unitFor, UNITS, withUnit } from '@castbook/engine';
import type { ReactNode } from 'react';
import { useKeypad } from '@/components/keypad/use-keypad';
import { useShow } from '@/data/hooks/session';
import type { ControlProps } from './control';

export function QuantityInput(props: ControlProps<'quantity'>): ReactNode {
  const { input, value, onChange, attributes } = props;
  const unit = unitFor(input.unit, useShow().units);
  const namesItsUnit = value.trim() !== '' && withUnit(value, unit) === value.trim();
  const keypad = useKeypad(unit === 'in' || unit === 'ft' ? 'tape' : 'decimal');
  return (
    <div className="relative">
      <input
        {...attributes}
        {...keypad}
        autoComplete="off"
        spellCheck={false}
        className="control pr-16 text-xl font-semibold figure"
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-muted">
        {namesItsUnit ? '' : UNITS[unit].symbol}
      </span>
    </div>
  );
}
