import { Injectable } from '@nestjs/common';
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { Config } from './config';
import { readPlantKey } from './plant-key';

/** A string is in clear, as an earlier release stored it. */
export type StoredSecret = string | { encrypted: string };

/** Settings as the database holds them. */
export type WithStored<Settings, Field extends keyof Settings> = Omit<Settings, Field> & {
  [Name in Field]?: StoredSecret;
};

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** For passwords that Castbook must send on, so that a copy of the database does not give them away. */
@Injectable()
export class Secrets {
  private readonly key: Buffer;

  constructor({ keysDir }: Config) {
    this.key = Buffer.from(hkdfSync('sha256', readPlantKey(keysDir), '', 'castbook secrets', 32));
  }

  encrypt(secret: StoredSecret | undefined): StoredSecret | undefined {
    if (typeof secret !== 'string') return secret;
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.key, nonce);
    const parts = [nonce, cipher.update(secret), cipher.final(), cipher.getAuthTag()];
    return { encrypted: Buffer.concat(parts).toString('base64') };
  }

  decrypt(secret: StoredSecret | undefined): string | undefined {
    if (typeof secret !== 'object') return secret;
    const bytes = Buffer.from(secret.encrypted, 'base64');
    try {
      const cipher = createDecipheriv(CIPHER, this.key, bytes.subarray(0, NONCE_BYTES));
      cipher.setAuthTag(bytes.subarray(-TAG_BYTES));
      const text = [cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()];
      return Buffer.concat(text).toString();
    } catch {
      throw new Error(
        "Its password or secret was saved under another key than this server's. Set it up again.",
      );
    }
  }
}
