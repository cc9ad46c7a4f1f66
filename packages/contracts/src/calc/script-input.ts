import type { Refusal } from '@castbook/engine';

/** Deeper than any kind's fields, so that nesting cannot exhaust the stack. */
const DEEPEST = 6;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:Z|([+-]\d\d):?(\d\d)?)$/;

/** Languages print a time with a space for the T, with no seconds, or with no colon in its offset. */
function usualTime(text: string): string {
  const [, day, clock, seconds = ':00', hours, minutes = '00'] = ISO_TIME.exec(text) ?? [];
  if (!day) return text;
  return `${day}T${clock}${seconds}${hours ? `${hours}:${minutes}` : 'Z'}`;
}

/** An input as scripts write it, made into what the schemas read. A field that is null is left out. */
export function tidyInput(input: unknown, depth = 0): unknown {
  if (typeof input === 'string') return usualTime(input);
  if (typeof input !== 'object' || input === null || depth > DEEPEST) return input;
  if (Array.isArray(input)) return input.map((each) => tidyInput(each, depth + 1));
  const given = Object.entries(input).filter(([, value]) => value !== null);
  return Object.fromEntries(given.map(([name, value]) => [name, tidyInput(value, depth + 1)]));
}

/** A refusal's field ends in a name. Which entry of a list of plain values is said in the message. */
export function errorOf({ field, message }: Refusal): { field: string; message: string } {
  const [, list, index] = /^(.+?)\.(\d+)(?:\.\d+)?$/.exec(field) ?? [];
  if (list === undefined) return { field, message };
  return { field: list, message: `Entry ${Number(index) + 1}: ${message}` };
}
