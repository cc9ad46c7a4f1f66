import { useDraft } from '@/components/forms/use-draft';
import type { Form } from '@/components/forms/use-form';
import { valueAt, type Values, withValueAt } from '@/components/forms/values';
import { useShow } from '@/data/hooks/session';
import { unitFor, UNITS, withUnit } from '@castbook/engine';
import type { Stockpile } from '@castbook/records';
import { useState } from 'react';

export const SAMPLE_UNITS = { g: 'Grams', kg: 'Kilograms', lbm: 'Pounds' };

export type SampleUnit = keyof typeof SAMPLE_UNITS;

export interface Scale {
  unit: SampleUnit;
  /** Keeps the numbers that were typed, and gives them the other unit. */
  setUnit: (unit: SampleUnit) => void;
}

/** A form holds each mass with its unit, and shows it without. */
export function withoutUnit(typed: unknown, unit: SampleUnit): string {
  return String(typed ?? '').replace(new RegExp(` ${UNITS[unit].symbol}$`), '');
}

export function withSampleUnit(typed: string, unit: SampleUnit): string {
  return typed.trim() === '' ? '' : withUnit(typed, unit);
}

function unitIn(typed: unknown): SampleUnit | undefined {
  const units = Object.keys(SAMPLE_UNITS) as SampleUnit[];
  return units.find((unit) => String(typed).endsWith(` ${UNITS[unit].symbol}`));
}

/** A lab's scale need not read in the user's own system, so the choice is remembered under `name`. */
export function useSampleUnit(form: Form, paths: string[], name: string, pile: Stockpile): Scale {
  const { units } = useShow();
  const usual = pile.data.grading === 'fine' ? 'g' : (unitFor('lbm', units) as SampleUnit);
  const [remembered, remember] = useDraft<SampleUnit>(`scale ${name} ${pile.id}`);
  const [unit, choose] = useState(unitIn(form.values.dryMass) ?? remembered ?? usual);

  const setUnit = (next: SampleUnit): void => {
    const relabel = (values: unknown, path: string): unknown =>
      withValueAt(values, path, withSampleUnit(withoutUnit(valueAt(values, path), unit), next));
    form.setAll(paths.reduce(relabel, form.values) as Values);
    choose(next);
    remember(next);
  };
  return { unit, setUnit };
}
