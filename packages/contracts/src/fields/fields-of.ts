import * as z from 'zod/mini';
import { INPUT_KEY, type Input } from './input';

/** A field of a schema, as forms, histories and spreadsheets see it. */
export interface Field {
  name: string;
  title: string;
  help?: string;
  input: Input;
  optional: boolean;
  /** A group's fields. */
  fields?: Field[];
  /** What a list holds. */
  item?: Field;
}

function fieldOf(name: string, schema: z.core.$ZodType): Field | undefined {
  if (schema instanceof z.ZodMiniOptional || schema instanceof z.ZodMiniDefault) {
    const inner = fieldOf(name, schema.def.innerType);
    return inner && { ...inner, optional: true };
  }

  const meta = z.globalRegistry.get(schema);
  const input = meta?.[INPUT_KEY] as Input | undefined;
  if (!meta?.title || !input) return undefined;
  return {
    name,
    title: meta.title,
    help: meta.description,
    input,
    optional: false,
    fields: schema instanceof z.ZodMiniObject ? fieldsOf(schema) : undefined,
    item: schema instanceof z.ZodMiniArray ? fieldOf(name, schema.def.element) : undefined,
  };
}

const fieldsBySchema = new WeakMap<z.ZodMiniType, Field[]>();

/** The fields of an object schema that were made with a title. */
export function fieldsOf(schema: z.ZodMiniType): Field[] {
  let fields = fieldsBySchema.get(schema);
  if (!fields) {
    const shape: z.core.$ZodShape = schema instanceof z.ZodMiniObject ? schema.shape : {};
    fields = Object.entries(shape).flatMap(([name, each]) => fieldOf(name, each) ?? []);
    fieldsBySchema.set(schema, fields);
  }
  return fields;
}

/** A value that was given, with the field that asked for it. */
export interface Answer {
  path: string;
  field: Field;
  value: unknown;
}

function gather(answers: Answer[], field: Field, value: unknown, path: string): void {
  const { fields, item } = field;
  if (value === undefined || value === null) return;
  if (fields) answers.push(...answersIn(fields, value, `${path}.`));
  else if (item && Array.isArray(value)) {
    value.forEach((each, index) => gather(answers, item, each, `${path}.${index}`));
  } else answers.push({ path, field, value });
}

/** Every single value in `data`, through its groups and lists. */
export function answersIn(fields: Field[], data: object, prefix = ''): Answer[] {
  const values = data as Record<string, unknown>;
  const answers: Answer[] = [];
  for (const field of fields) gather(answers, field, values[field.name], prefix + field.name);
  return answers;
}
