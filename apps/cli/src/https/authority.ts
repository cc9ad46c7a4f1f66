import 'reflect-metadata';
import { createPrivateKey, KeyObject, randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { isIPv4 } from 'node:net';
import path from 'node:path';
import { DAY_MS } from '@castbook/engine';
import * as x509 from '@peculiar/x509';
import { codeOf } from '../exit';
import { namesPermittedBy, onlyFor } from './name-constraints';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

const AUTHORITY_DAYS = 20 * 365;

/** Apple's devices refuse a server certificate that lasts much over a year or two. */
const SERVER_DAYS = 365;

/** A tablet's clock may be behind. */
const BACKDATED_DAYS = 2;

function lasting(days: number): { notBefore: Date; notAfter: Date } {
  const start = Date.now() - BACKDATED_DAYS * DAY_MS;
  return { notBefore: new Date(start), notAfter: new Date(start + days * DAY_MS) };
}

function pemOf(key: Parameters<typeof KeyObject.from>[0]): string {
  return KeyObject.from(key).export({ type: 'pkcs8', format: 'pem' }).toString();
}

function forServersOnly(): x509.Extension {
  return new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]);
}

async function newAuthority(names: string[]): Promise<string> {
  const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    // Told apart on a tablet that trusts several plants.
    name: `CN=Castbook ${randomBytes(2).toString('hex').toUpperCase()}`,
    ...lasting(AUTHORITY_DAYS),
    keys,
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(
        x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign,
        true,
      ),
      forServersOnly(),
      onlyFor(names),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return `${certificate.toString('pem')}\n${pemOf(keys.privateKey)}`;
}

/** Whole or not at all, and never over one that another instance has just made. */
async function writeOnce(file: string, text: string): Promise<void> {
  const partial = `${file}.${process.pid}`;
  await fs.mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  await fs.writeFile(partial, text, { mode: 0o600, flush: true });
  await fs.link(partial, file).catch((error: unknown) => {
    if (codeOf(error) !== 'EEXIST') throw error;
  });
  await fs.rm(partial);
}

/** A certificate authority that can vouch for this server's names and for no others. */
export class Authority {
  private readonly own: x509.X509Certificate;
  private readonly key: KeyObject;

  private constructor(pem: string) {
    this.own = new x509.X509Certificate(pem);
    this.key = createPrivateKey(pem);
  }

  /** It is made for `names` once and never replaced, because every tablet has trusted it. */
  static async keptIn(file: string, names: string[]): Promise<Authority> {
    if (!existsSync(file)) await writeOnce(file, await newAuthority(names));
    return new Authority(await fs.readFile(file, 'utf8'));
  }

  get certificate(): string {
    return this.own.toString('pem');
  }

  get names(): string[] {
    return namesPermittedBy(this.own);
  }

  async issue(names: string[]): Promise<{ cert: string; key: string }> {
    const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
    const ownKey = this.key.export({ type: 'pkcs8', format: 'der' });
    const certificate = await x509.X509CertificateGenerator.create({
      subject: 'CN=Castbook server',
      issuer: this.own.subjectName,
      ...lasting(SERVER_DAYS),
      publicKey: keys.publicKey,
      signingKey: await crypto.subtle.importKey('pkcs8', ownKey, ALGORITHM, false, ['sign']),
      signingAlgorithm: ALGORITHM,
      extensions: [
        new x509.BasicConstraintsExtension(false, undefined, true),
        new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
        forServersOnly(),
        new x509.SubjectAlternativeNameExtension(
          names.map((value): x509.JsonGeneralName => ({
            type: isIPv4(value) ? 'ip' : 'dns',
            value,
          })),
        ),
        await x509.AuthorityKeyIdentifierExtension.create(this.own.publicKey),
      ],
    });
    return { cert: certificate.toString('pem'), key: pemOf(keys.privateKey) };
  }
}
