import { configure } from 'safe-stable-stringify';

const stringify = configure({ strict: true });

/**
 * RFC 8785: the one way to write a JSON value, so that equal values have equal hashes. The tests
 * hold it against the RFC's examples and its reference library, which takes twice as long.
 */
export function canonicalJson(value: unknown): string {
  const text = stringify(value);
  if (text === undefined) throw new TypeError(`${String(value)} has no JSON form.`);
  return text;
}

/** PostgreSQL gives an object's keys back in an order of its own, which must not count as a change. */
export function isSameJson(one: unknown, other: unknown): boolean {
  return canonicalJson([one]) === canonicalJson([other]);
}
