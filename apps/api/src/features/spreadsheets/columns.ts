import type { Field, Input } from '@castbook/contracts';
import { type Unit, unitFor, UNITS, type UnitSystem } from '@castbook/engine';

/** How plants lay a field out. Declaring these is all that an importer needs to do. */
export interface Traits {
  /** A heading with this in it may hold the field, so it is asked about and never just left out. */
  hint?: RegExp;
  /** It may have repeated or numbered columns: each a value of its own, or readings to average. */
  several?: 'each' | 'mean';
  /** For a mean: the field with whose columns its own are shared out, as diameters among loads. */
  per?: string;
  /** Its heading may give an age. With `alone`, an age is heading enough. */
  aged?: 'named' | 'alone';
  /** It is one more column of the field with this key. */
  oneOf?: string;
  /** The age that its heading gives. */
  hours?: number;
  /** It is often written on the first row of a set only. */
  namesSet?: boolean;
  /** A cell that is merged down several rows counts once. */
  countsOnce?: boolean;
  /** A testing machine may give it as negative. */
  isCompression?: boolean;
  /** It may be measured in units like this one too, as water is weighed or metered. */
  orUnit?: Unit;
  /** The key of a column that gives the unit of this field alone. */
  unitFrom?: string;
  /** It is what was measured, and files have its target too. A target never fills it. */
  isActual?: boolean;
}

/** A field as a spreadsheet holds it. Plain data, so that it can go to a worker. */
export interface Column extends Traits {
  /** The field's path in its record's data. */
  key: string;
  title: string;
  input: Input | { type: 'clock' };
  /** What a list holds. */
  item?: Field;
  /** Other headings by which it is known. */
  synonyms?: string[];
}

function flatten(fields: Field[], group?: Column): (Column & { groupTitle?: string })[] {
  return fields.flatMap(({ name, title, input, item, fields: inner }) => {
    const column = { key: group ? `${group.key}.${name}` : name, title, input, item };
    // A cell cannot hold a file, and a drawing's revision must not change without its file.
    if (inner?.some((each) => each.input.type === 'attachment' && !each.optional)) return [];
    if (inner) return flatten(inner, column);
    const isShown = input.type !== 'attachment' && !(input.type === 'text' && input.secret);
    return isShown ? { ...column, groupTitle: group?.title } : [];
  });
}

/** A column for each field, through its groups. `synonyms` are by key. */
export function columnsOf(fields: Field[], synonyms: Record<string, string[]> = {}): Column[] {
  const flat = flatten(fields);
  return flat.map(({ groupTitle, ...column }) => {
    const isShared = flat.some(({ key, title }) => title === column.title && key !== column.key);
    const title = isShared && groupTitle ? `${groupTitle}: ${column.title}` : column.title;
    return { ...column, title, synonyms: synonyms[column.key] };
  });
}

/** `traits` are by key. */
export function withTraits(columns: Column[], traits: Record<string, Traits>): Column[] {
  return columns.map((column) => ({ ...column, ...traits[column.key] }));
}

/** The key that all the columns of one field share. */
export function fieldOf({ key, oneOf }: Column): string {
  return oneOf ?? key;
}

export function holdsNumbers({ input }: Column): boolean {
  return ['quantity', 'number', 'list'].includes(input.type);
}

export function textColumn(key: string, title: string, synonyms?: string[]): Column {
  return { key, title, synonyms, input: { type: 'text' } };
}

/** For files that give the unit in a column of its own. */
export const UNIT_COLUMN = textColumn('unit', 'Unit', ['Units', 'UOM']);

export function headingOf({ title, input }: Column, units: UnitSystem): string {
  if (input.type !== 'quantity') return title;
  return `${title} (${UNITS[unitFor(input.unit, units)].symbol})`;
}

export function valueAt(data: unknown, key: string): unknown {
  const step = (inner: unknown, name: string): unknown =>
    (inner as Record<string, unknown> | undefined)?.[name];
  return key.split('.').reduce(step, data);
}

/** Turns values by key into a record's data. */
export function nested(values: Record<string, unknown>): Record<string, unknown> {
  const data: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(values)) {
    const [name = key, inner] = key.split('.');
    data[name] = inner ? { ...(data[name] as object), [inner]: value } : value;
  }
  return data;
}
