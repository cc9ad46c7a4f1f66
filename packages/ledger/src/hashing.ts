import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import canonicalize from 'canonicalize';

/** SHA-256 as lower-case hex. The server passes its native one, which is faster. */
export type Sha256 = (data: string | Uint8Array) => string;

export const portableSha256: Sha256 = (data) =>
  bytesToHex(sha256(typeof data === 'string' ? utf8ToBytes(data) : data));

/** RFC 8785: the one way to write a JSON value, so that equal values have equal hashes. */
export function canonicalJson(value: unknown): string {
  const json = canonicalize(value);
  if (json === undefined) throw new TypeError('This value has no JSON form.');
  return json;
}
