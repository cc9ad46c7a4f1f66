import type { Field } from '@castbook/contracts';
import { unitFor, type UnitSystem, withUnit } from '@castbook/engine';

/** What is in a form's fields, as it was typed. */
export type Values = Record<string, unknown>;

export function valueAt(values: unknown, path: string): unknown {
  return path.split('.').reduce((parent, key) => (parent as Values | undefined)?.[key], values);
}

export function withValueAt(parent: unknown, path: string, value: unknown): unknown {
  const [key = '', ...rest] = path.split('.');
  const child = rest.length > 0 ? withValueAt(valueAt(parent, key), rest.join('.'), value) : value;
  if (Array.isArray(parent)) return Object.assign([...parent], { [key]: child });
  return { ...(parent as Values), [key]: child };
}

function numberOr(typed: string): number | string {
  const number = Number(typed.replace(',', '.'));
  return Number.isFinite(number) ? number : typed;
}

function dataOfField(field: Field, value: unknown, units: UnitSystem): unknown {
  const { input, fields, item } = field;
  if (fields) {
    const group = dataOf(fields, (value ?? {}) as Values, units);
    return field.optional && Object.keys(group).length === 0 ? undefined : group;
  }
  if (item && Array.isArray(value)) return value.map((each) => dataOfField(item, each, units));
  if (input.type === 'flag' && input.isQuestion) return value;
  if (input.type === 'flag') return field.optional ? value || undefined : Boolean(value);
  if (typeof value !== 'string') return value;
  if (value.trim() === '') return undefined;
  if (input.type === 'quantity') return withUnit(value, unitFor(input.unit, units));
  return input.type === 'number' ? numberOr(value) : value;
}

/** What the API takes: blanks left out, and each bare number given the unit shown beside it. */
export function dataOf(fields: Field[], values: Values, units: UnitSystem): Values {
  const shown = fields.map((field) => [field.name, dataOfField(field, values[field.name], units)]);
  const all = Object.entries({ ...values, ...Object.fromEntries(shown) });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** For fields that a schema leaves optional, but that what is chosen elsewhere in the form needs. */
export function asRequired(fields: Field[], names: string[]): Field[] {
  return fields.map((field) =>
    names.includes(field.name) ? { ...field, optional: false } : field,
  );
}
