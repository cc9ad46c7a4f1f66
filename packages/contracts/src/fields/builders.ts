import * as z from 'zod';
import { metaOf, type FieldOptions } from './input';

// PostgreSQL cannot store NUL or half of a surrogate pair, and other controls only hide text.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\p{Surrogate}]/u;

interface TextOptions extends FieldOptions {
  /** Several lines, for a reason or a note. */
  long?: boolean;
  max?: number;
}

export function text(title: string, options: TextOptions = {}): z.ZodString {
  const { long, max = long ? 4000 : 200 } = options;
  return z
    .string()
    .trim()
    .min(1, 'This is required.')
    .max(max, `Use at most ${max} characters.`)
    .refine((typed) => !UNPRINTABLE.test(typed), 'This holds a character that cannot be printed.')
    .meta(metaOf(title, { type: 'text', long }, options));
}

interface RangeOptions extends FieldOptions {
  min?: number;
  max?: number;
}

export function count(title: string, options: RangeOptions = {}): z.ZodNumber {
  const { min = 0, max = 100_000 } = options;
  return z
    .number()
    .int('Use a whole number.')
    .min(min, `The least is ${min}.`)
    .max(max, `The most is ${max}.`)
    .meta(metaOf(title, { type: 'number', whole: true }, options));
}

/** A plain number with no unit, such as a ratio. */
export function decimal(title: string, options: RangeOptions = {}): z.ZodNumber {
  const { min = 0, max = 1e9 } = options;
  return z
    .number()
    .min(min, `The least is ${min}.`)
    .max(max, `The most is ${max}.`)
    .meta(metaOf(title, { type: 'number', whole: false }, options));
}

/** `labels` gives the words that a user sees for each stored value. */
export function choice<const Key extends string>(
  title: string,
  labels: Record<Key, string>,
  options?: FieldOptions & { metric?: Record<Key, string> },
): z.ZodEnum<{ [K in Key]: K }> {
  const keys = Object.keys(labels) as [Key, ...Key[]];
  const metric = options?.metric && { metricOptions: options.metric };
  return z.enum(keys).meta(metaOf(title, { type: 'choice', options: labels, ...metric }, options));
}

export function flag(title: string, options?: FieldOptions): z.ZodBoolean {
  return z.boolean().meta(metaOf(title, { type: 'flag' }, options));
}

/** Takes any offset, and gives UTC. */
export function instant(title: string, options?: FieldOptions): z.ZodType<string, string> {
  return z.iso
    .datetime({ offset: true, error: 'Give a time with its offset, as in 2026-03-07T17:05:00Z.' })
    .refine((typed) => typed >= '1950' && typed < '2200', 'The year must be from 1950 to 2199.')
    .transform((typed) => new Date(typed).toISOString())
    .meta(metaOf(title, { type: 'instant' }, options));
}

export function day(title: string, options?: FieldOptions): z.ZodType<string, string> {
  return z.iso.date('Give a date, as in 2026-03-07.').meta(metaOf(title, { type: 'day' }, options));
}

/** An id that the screen fills in. Forms and histories leave it out. */
export function id(): z.ZodType<string, string> {
  return z.uuid('This is not an id.').toLowerCase();
}

/** The id of a definition of this kind. The write path checks that it exists in the plant. */
export function reference(
  title: string,
  kind: string,
  options?: FieldOptions,
): z.ZodType<string, string> {
  return id().meta(metaOf(title, { type: 'reference', kind }, options));
}

/** Binds a file to the record by its hash. The write path checks that it was uploaded. */
export function attachment(
  title: string,
  options: FieldOptions & { bulk?: boolean } = {},
): z.ZodString {
  return z
    .string()
    .regex(/^[0-9a-f]{64}$/, 'This is not the hash of an uploaded file.')
    .meta(metaOf(title, { type: 'attachment', bulk: options.bulk }, options));
}

export function specification(title: string, { base = false } = {}): z.ZodString {
  return text(title, { max: 40 }).meta(metaOf(title, { type: 'specification', base }));
}

export function group<Shape extends z.ZodRawShape>(
  title: string,
  shape: Shape,
  options?: FieldOptions,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape).meta(metaOf(title, { type: 'group' }, options));
}

export function list<Item extends z.ZodType>(
  title: string,
  item: Item,
  options: RangeOptions = {},
): z.ZodArray<Item> {
  const { min = 0, max = 500 } = options;
  return z
    .array(item)
    .min(min, `Give at least ${min}.`)
    .max(max, `Give at most ${max}.`)
    .meta(metaOf(title, { type: 'list' }, options));
}
