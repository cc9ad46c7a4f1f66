import { Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';

const COUNTED: Record<string, string> = { string: ' characters', array: ' items' };

function plainMessage(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'unrecognized_keys') return 'There is no field of this name.';
  if (issue.input === undefined || issue.input === null) return 'This is required.';
  if (issue.code === 'invalid_value') return `Use one of: ${issue.values.join(', ')}.`;
  if (issue.code === 'invalid_type') return `This must be of type ${issue.expected}.`;
  if (issue.code === 'too_small')
    return `The least is ${issue.minimum}${COUNTED[issue.origin] ?? ''}.`;
  if (issue.code === 'too_big')
    return `The most is ${issue.maximum}${COUNTED[issue.origin] ?? ''}.`;
  return 'This is not in the form that is expected.';
}

function refusalFor(issue: z.core.$ZodIssue): Refusal {
  const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
  return new Refusal(path.map(String).join('.') || 'input', issue.message);
}

/** One refusal for each field at fault, or none. */
export function refusalsOf(schema: z.ZodMiniType, input: unknown): Refusal[] {
  return schema.safeParse(input, { error: plainMessage }).error?.issues.map(refusalFor) ?? [];
}

/** Parses, or throws a `Refusal` that names the first field at fault and the cause. */
export function parse<Schema extends z.ZodMiniType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw refusalsOf(schema, input)[0] ?? new Refusal('input', 'This cannot be read.');
}
