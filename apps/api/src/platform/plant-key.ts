import { createPrivateKey, generateKeyPairSync, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** Two servers may start at once. A link appears whole or not at all, and only the first succeeds. */
function readOrCreate(file: string): string {
  if (!fs.existsSync(file)) {
    const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
    const draft = `${file}.${randomUUID()}`;
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(draft, pem, { mode: 0o600, flush: true });
    try {
      fs.linkSync(draft, file);
    } catch (error) {
      if (!fs.existsSync(file)) throw error;
    } finally {
      fs.rmSync(draft);
    }
  }
  return fs.readFileSync(file, 'utf8');
}

/** The secret of the signing key: the one key that every server of a plant already shares. */
export function readPlantKey(keysDir: string): Uint8Array {
  const pem =
    process.env.CASTBOOK_SIGNING_KEY || readOrCreate(path.join(keysDir, 'signing-key.pem'));
  const { crv, d = '' } = createPrivateKey(pem).export({ format: 'jwk' });
  if (crv !== 'Ed25519') throw new Error('The signing key must be an Ed25519 key, in PEM.');
  return new Uint8Array(Buffer.from(d, 'base64url'));
}
