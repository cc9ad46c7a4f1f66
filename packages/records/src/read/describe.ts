import { type Field, fieldsOf, isTyped, type ShopDrawing } from '@castbook/contracts';
import { formatDay, inUnit, type Phrase, quantity, type Unit, UNITS } from '@castbook/engine';
import { Definitions, type PlantRecord, type PourFile, type RecordKind } from '../core';
import { kindNamed } from '../features';
import { drawingInWords, SHOP_DRAWING } from '../projects';
import { specificationsOf } from '../specifications';

/** A field's title and its value, in words. */
export interface Detail {
  name: string;
  title: string;
  value: Phrase;
}

function joined(phrases: Phrase[], separator: string): Phrase {
  return phrases.flatMap((phrase, index) => (index === 0 ? phrase : [separator, ...phrase]));
}

/** In a group, these say what it is, and read better with no title: "Cement, Weight 752 lb". */
const NAMING_FIELDS = ['name', 'kind', 'stockpileId'];

/** Wider than any section, so it is a length along a piece. */
const READ_IN_FEET = quantity(16, 'ft');

/** In the unit it was typed in where that keeps it exact, and in feet where a tape would. */
function unitToShow(typed: { value: number; unit: Unit }, fieldUnit: Unit): Unit {
  if (UNITS[fieldUnit].dimension !== 'length') return typed.unit;
  return Math.abs(typed.value) > READ_IN_FEET ? 'ft' : fieldUnit;
}

/** A lab's scale reads finer than any unit is shown, so such a mass is given as it was typed. */
function isSampleMass({ input }: Field): boolean {
  return input.type === 'quantity' && input.unit === 'g';
}

export function describeValue(field: Field, value: unknown, definitions: Definitions): Phrase {
  const { input, fields = [], item } = field;
  switch (input.type) {
    case 'quantity':
      if (isSampleMass(field) && isTyped(value)) return [value.typed];
      return isTyped(value) ? [inUnit(value.value, unitToShow(value, input.unit))] : [];
    case 'choice': {
      const us = input.options[String(value)] ?? String(value);
      const si = input.metricOptions?.[String(value)];
      return [si ? { us, si } : us];
    }
    case 'flag':
      return [value ? 'Yes' : 'No'];
    case 'instant':
      return [{ at: String(value) }];
    case 'day':
      return [formatDay(String(value))];
    case 'reference':
      return [definitions.withId(String(value))?.name ?? 'Not shown'];
    case 'specification':
      return [specificationsOf(definitions).find(({ id }) => id === value)?.name ?? 'Not shown'];
    case 'attachment':
      return ['Attached'];
    case 'group': {
      if (field.name === SHOP_DRAWING) return [drawingInWords(value as ShopDrawing)];
      const details = describeFields(fields, value, definitions);
      const phrases = details.map(({ name, title, value }) =>
        NAMING_FIELDS.includes(name) ? value : [`${title} `, ...value],
      );
      return joined(phrases, ', ');
    }
    case 'list': {
      const items: unknown[] = Array.isArray(value) ? value : [];
      const phrases = items.map((each) => (item ? describeValue(item, each, definitions) : []));
      return joined(phrases, '; ');
    }
    default:
      return [String(value)];
  }
}

export function describeFields(fields: Field[], data: unknown, definitions: Definitions): Detail[] {
  const values = data as Record<string, unknown>;
  return fields
    .filter((field) => values[field.name] !== undefined && values[field.name] !== false)
    .map((field) => {
      const value = describeValue(field, values[field.name], definitions);
      return { name: field.name, title: field.title, value };
    })
    .filter((detail) => detail.value.length > 0);
}

export function describeData(kind: RecordKind, data: unknown, definitions: Definitions): Detail[] {
  const values = data as Record<string, unknown>;
  // A stack of sieves is too long to read as one phrase.
  return fieldsOf(kind.schema).flatMap((field) =>
    field.fields?.some(isSampleMass)
      ? describeFields(field.fields, values[field.name] ?? {}, definitions)
      : describeFields([field], data, definitions),
  );
}

/** "Strand reading: Strand 7" */
export function titleOf(record: PlantRecord, file?: PourFile): string {
  const kind = kindNamed(record.kind);
  const label = file && kind.scope === 'pour' ? kind.label?.(record.body.data, file) : undefined;
  return label ? `${kind.title}: ${label}` : kind.title;
}

const MAIN_FIGURES = 2;

/** The quantities of a judged measurement, for a line that names it: `31.5 kip · 31 1/4"`. */
export function mainFiguresOf({ kind, body }: PlantRecord): Phrase {
  if (!body.judgement || body.corrects?.withdrawn) return [];
  const quantities = fieldsOf(kindNamed(kind).schema).filter(
    ({ input }) => input.type === 'quantity',
  );
  const details = describeFields(quantities, body.data, new Definitions([]));
  // More than a few, as on a stressing sheet, mean nothing without their titles.
  if (details.length > MAIN_FIGURES) return [];
  return joined(
    details.map(({ value }) => value),
    ' · ',
  );
}
