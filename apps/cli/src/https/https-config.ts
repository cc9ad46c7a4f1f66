import { X509Certificate } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { createSecureContext } from 'node:tls';
import type { HttpsConfig } from '@castbook/api';
import { CommandError, messageOf } from '../exit';
import { serverNames } from './server-names';

export interface HttpsOptions {
  lan?: boolean;
  httpsPort: number;
  name?: string[];
  cert?: string;
  key?: string;
}

async function readCredentials(
  certFile: string,
  keyFile: string,
): Promise<{ cert: string; key: string }> {
  try {
    const credentials = {
      cert: await fs.readFile(certFile, 'utf8'),
      key: await fs.readFile(keyFile, 'utf8'),
    };
    createSecureContext(credentials);
    return credentials;
  } catch (error) {
    throw new CommandError(
      `--cert and --key must be a PEM certificate and its key: ${messageOf(error)}`,
    );
  }
}

/** The plant's own certificate, if one is given. It is checked before anything is started. */
export async function givenHttps(options: HttpsOptions): Promise<HttpsConfig | undefined> {
  const { cert, key, name = [] } = options;
  if (!cert && !key) return undefined;
  if (!cert || !key) throw new CommandError('Give both --cert and --key.');

  const credentials = (): Promise<{ cert: string; key: string }> => readCredentials(cert, key);
  const { subjectAltName = '' } = new X509Certificate((await credentials()).cert);
  const listed = subjectAltName.match(/(?<=DNS:|IP Address:)[\w.:-]+/g) ?? [];
  const names = [...new Set([...name, ...listed])];
  if (names.length === 0) throw new CommandError('Give the name that tablets use with --name.');
  return { port: options.httpsPort, names, credentials };
}

/** HTTPS under Castbook's own authority, which is kept with the keys and so is in each backup. */
export async function ownHttps(options: HttpsOptions, keysDir: string): Promise<HttpsConfig> {
  const { Authority } = await import('./authority');
  const file = path.join(keysDir, 'https-authority.pem');
  const wanted = serverNames(options.name ?? []);
  const authority = await Authority.keptIn(file, wanted);

  const names = wanted.filter((name) => authority.names.includes(name));
  const uncovered = wanted.filter((name) => !names.includes(name));
  if (uncovered.length > 0) {
    console.log(
      `The tablets' certificate is good for ${authority.names.join(', ')}, and not for ${uncovered.join(', ')}.\n` +
        `Give this server its old address again, or delete ${file} and put the new certificate on each tablet.`,
    );
  }
  return {
    port: options.httpsPort,
    names,
    authority: authority.certificate,
    credentials: () => authority.issue(names),
  };
}
