import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** SHA-256 as lower-case hex. The server passes its native one, which is faster. */
export type Sha256 = (data: string | Uint8Array) => string;

export const portableSha256: Sha256 = (data) =>
  bytesToHex(sha256(typeof data === 'string' ? utf8ToBytes(data) : data));
