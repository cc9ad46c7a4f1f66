import { ed25519 } from '@noble/curves/ed25519.js';
import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { canonicalJson } from './canonical-json';
import { portableSha256 } from './hashing';
import type { ChainHead, Subject } from './record';

export const CHECKPOINT_FORMAT = 1;

/** What a plant swears to: how long each of a project's chains was, and how it ended. */
export interface Statement {
  format: typeof CHECKPOINT_FORMAT;
  plant: { id: string; name: string };
  project: { id: string; code: string };
  madeAt: string;
  chains: (ChainHead & { subject: Subject })[];
  /** SHA-256 of every record's hash, joined in order of arrival. It fixes the order across chains. */
  order: string;
  /** SHA-256 of each other file that was handed over with it, by path. */
  files: Record<string, string>;
}

export interface Checkpoint extends Statement {
  /** Ed25519, in hex. */
  publicKey: string;
  /** Over the canonical JSON of everything else. */
  signature: string;
}

export function publicKeyOf(secretKey: Uint8Array): string {
  return bytesToHex(ed25519.getPublicKey(secretKey));
}

export function signCheckpoint(statement: Statement, secretKey: Uint8Array): Checkpoint {
  const signed = { ...statement, publicKey: publicKeyOf(secretKey) };
  const signature = ed25519.sign(utf8ToBytes(canonicalJson(signed)), secretKey);
  return { ...signed, signature: bytesToHex(signature) };
}

export function hasValidSignature({ signature, ...signed }: Checkpoint): boolean {
  try {
    const message = utf8ToBytes(canonicalJson(signed));
    const strictly = { zip215: false };
    return ed25519.verify(hexToBytes(signature), message, hexToBytes(signed.publicKey), strictly);
  } catch {
    return false;
  }
}

/** The first 128 bits of the key's SHA-256, in groups that can be read out over the telephone. */
export function fingerprintOf(publicKey: string): string {
  const digits = portableSha256(hexToBytes(publicKey)).slice(0, 32).toUpperCase();
  return digits.replace(/(.{4})(?!$)/g, '$1 ');
}
