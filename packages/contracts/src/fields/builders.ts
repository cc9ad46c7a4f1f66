import * as z from 'zod/mini';
import { type FieldOptions, titled } from './input';

export const withDefault = z._default;

// PostgreSQL cannot store NUL or half of a surrogate pair, and other controls only hide text.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\p{Surrogate}]/u;

interface TextOptions extends FieldOptions {
  /** Several lines, for a reason or a note. */
  long?: boolean;
  max?: number;
}

export function text(title: string, options: TextOptions = {}): z.ZodMiniString<string> {
  const { long, max = long ? 4000 : 200 } = options;
  return z.string().check(
    z.trim(),
    z.minLength(1, 'This is required.'),
    z.maxLength(max, `Use at most ${max} characters.`),
    z.refine((typed) => !UNPRINTABLE.test(typed), 'This holds a character that cannot be printed.'),
    titled(title, { type: 'text', long }, options),
  );
}

interface RangeOptions extends FieldOptions {
  min?: number;
  max?: number;
}

export function count(title: string, options: RangeOptions = {}): z.ZodMiniNumber<number> {
  const { min = 0, max = 100_000 } = options;
  return z
    .number()
    .check(
      z.int('Use a whole number.'),
      z.minimum(min, `The least is ${min}.`),
      z.maximum(max, `The most is ${max}.`),
      titled(title, { type: 'number', whole: true }, options),
    );
}

/** A plain number with no unit, such as a ratio. */
export function decimal(title: string, options: RangeOptions = {}): z.ZodMiniNumber<number> {
  const { min = 0, max = 1e9 } = options;
  return z
    .number()
    .check(
      z.minimum(min, `The least is ${min}.`),
      z.maximum(max, `The most is ${max}.`),
      titled(title, { type: 'number', whole: false }, options),
    );
}

/** `labels` gives the words that a user sees for each stored value. */
export function choice<const Key extends string>(
  title: string,
  labels: Record<Key, string>,
  options?: FieldOptions & { metric?: Record<Key, string>; headings?: Record<Key, string> },
): z.ZodMiniEnum<{ [K in Key]: K }> {
  const keys = Object.keys(labels) as [Key, ...Key[]];
  const metric = options?.metric && { metricOptions: options.metric };
  const headings = options?.headings && { headings: options.headings };
  return z
    .enum(keys)
    .check(titled(title, { type: 'choice', options: labels, ...metric, ...headings }, options));
}

export function flag(title: string, options?: FieldOptions): z.ZodMiniBoolean<boolean> {
  return z.boolean().check(titled(title, { type: 'flag' }, options));
}

export function question(title: string, options?: FieldOptions): z.ZodMiniBoolean<boolean> {
  return z.boolean().check(titled(title, { type: 'flag', isQuestion: true }, options));
}

/** A field that was left empty is then called required, and not malformed. */
function whenGiven(message: string): (issue: { input?: unknown }) => string | undefined {
  return ({ input }) => (input === undefined || input === null ? undefined : message);
}

/** Takes any offset, and gives UTC. */
export function instant(title: string, options?: FieldOptions): z.ZodMiniType<string, string> {
  const error = whenGiven('Give a time with its offset, as in 2026-03-07T17:05:00Z.');
  const isInRange = (typed: string): boolean => typed >= '1950' && typed < '2200';
  const typed = z.iso
    .datetime({ offset: true, error, abort: true })
    .check(z.refine(isInRange, 'The year must be from 1950 to 2199.'));
  const inUtc = z.transform((time: string) => new Date(time).toISOString());
  return z.pipe(typed, inUtc).check(titled(title, { type: 'instant' }, options));
}

export function day(title: string, options?: FieldOptions): z.ZodMiniType<string, string> {
  return z.iso
    .date({ error: whenGiven('Give a date, as in 2026-03-07.') })
    .check(titled(title, { type: 'day' }, options));
}

/** An id that the screen fills in. Forms and histories leave it out. */
export function id(): z.ZodMiniType<string, string> {
  return z.uuid({ error: whenGiven('This is not an id.') }).check(z.toLowerCase());
}

/** The id of a definition of this kind. The write path checks that it exists in the plant. */
export function reference(
  title: string,
  kind: string,
  options: FieldOptions & { ofType?: string } = {},
): z.ZodMiniType<string, string> {
  return id().check(titled(title, { type: 'reference', kind, ofType: options.ofType }, options));
}

/** Binds a file to the record by its hash. The write path checks that it was uploaded. */
export function attachment(
  title: string,
  options: FieldOptions & { bulk?: boolean; viewable?: boolean } = {},
): z.ZodMiniString<string> {
  return z
    .string()
    .check(
      z.regex(/^[0-9a-f]{64}$/, 'This is not the hash of an uploaded file.'),
      titled(
        title,
        { type: 'attachment', bulk: options.bulk, viewable: options.viewable },
        options,
      ),
    );
}

export function specification(title: string, { base = false } = {}): z.ZodMiniString<string> {
  return text(title, { max: 40 }).check(titled(title, { type: 'specification', base }));
}

export function group<Shape extends z.core.$ZodShape>(
  title: string,
  shape: Shape,
  options?: FieldOptions,
): z.ZodMiniObject<Shape, z.core.$strict> {
  return z.strictObject(shape).check(titled(title, { type: 'group' }, options));
}

export function list<Item extends z.ZodMiniType>(
  title: string,
  item: Item,
  options: RangeOptions = {},
): z.ZodMiniArray<Item> {
  const { min = 0, max = 500 } = options;
  return z
    .array(item)
    .check(
      z.minLength(min, `Give at least ${min}.`),
      z.maxLength(max, `Give at most ${max}.`),
      titled(title, { type: 'list' }, options),
    );
}
