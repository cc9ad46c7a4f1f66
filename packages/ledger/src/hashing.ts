import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** SHA-256 as lower-case hex. The server passes its native one, which is faster. */
export type Sha256 = (data: string | Uint8Array) => string;

export const portableSha256: Sha256 = (data) =>
  bytesToHex(sha256(typeof data === 'string' ? utf8ToBytes(data) : data));

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

function quoted(text: string): string {
  return NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : JSON.stringify(text);
}

function membersOf(object: Record<string, unknown>): string {
  let members = '';
  for (const key of Object.keys(object).sort()) {
    const value = object[key];
    if (value !== undefined) members += `${members && ','}${quoted(key)}:${canonicalJson(value)}`;
  }
  return members;
}

/**
 * RFC 8785: the one way to write a JSON value, so that equal values have equal hashes. The tests
 * hold it against the reference library, which is too slow for every record of every write.
 */
export function canonicalJson(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  if (typeof value !== 'object') throw new TypeError(`${String(value)} has no JSON form.`);

  if (Array.isArray(value))
    return `[${value.map((each) => canonicalJson(each ?? null)).join(',')}]`;
  const object = value as Record<string, unknown>;
  if (typeof object.toJSON === 'function') return canonicalJson(object.toJSON());
  return `{${membersOf(object)}}`;
}
