import { createPrivateKey } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { EMPTY_CHAIN, portableSha256, seal, signCheckpoint } from '@castbook/ledger';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** An unpacked bundle, and the ways in which someone might doctor it. */
export class Forgery {
  files: Record<string, Uint8Array>;
  records: any[];
  checkpoint: any;

  constructor(zip: Uint8Array) {
    this.files = unzipSync(zip);
    const lines = strFromU8(this.files['records.jsonl']).trim().split('\n');
    this.records = lines.map((line) => JSON.parse(line));
    this.checkpoint = JSON.parse(strFromU8(this.files['checkpoint.json']));
  }

  find(kind: string) {
    return this.records.find((record) => record.kind === kind && record.body);
  }

  /** Makes every link and hash right again. Withheld records cannot be relinked, so they go. */
  rebuildHashes(): this {
    const heads = new Map();
    this.records = this.records
      .filter((record) => record.body)
      .map((record) => {
        const sealed = seal(record, heads.get(record.subject) ?? EMPTY_CHAIN, record.salt);
        heads.set(record.subject, { length: sealed.sequence, hash: sealed.hash });
        return sealed;
      });
    this.checkpoint.chains = [...heads].map(([subject, head]) => ({ subject, ...head }));
    this.checkpoint.order = portableSha256(this.records.map(({ hash }) => hash).join(''));
    const paths = Object.keys(this.checkpoint.files).filter((file) => this.files[file]);
    this.checkpoint.files = Object.fromEntries(
      paths.map((file) => [file, portableSha256(this.files[file])]),
    );
    return this;
  }

  sign(secretKey: Uint8Array): this {
    this.checkpoint = signCheckpoint({ ...this.checkpoint, signature: undefined }, secretKey);
    return this;
  }

  zip(): Uint8Array {
    const lines = this.records.map((record) => `${JSON.stringify(record)}\n`).join('');
    const checkpoint = strToU8(JSON.stringify(this.checkpoint));
    return zipSync(
      { ...this.files, 'records.jsonl': strToU8(lines), 'checkpoint.json': checkpoint },
      { level: 0 },
    );
  }
}

/** The plant's own key, which a dishonest plant has. */
export function secretKeyIn(keysDir: string): Uint8Array {
  const pem = fs.readFileSync(path.join(keysDir, 'signing-key.pem'), 'utf8');
  return new Uint8Array(
    Buffer.from(createPrivateKey(pem).export({ format: 'jwk' }).d!, 'base64url'),
  );
}
