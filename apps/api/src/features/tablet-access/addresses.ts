import type { X509Certificate } from 'node:crypto';
import type { TabletAccess } from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import { isLoopback } from '../../platform/http/loopback';

export const CERTIFICATE_PATH = '/api/castbook.crt';

interface Listening {
  names: string[];
  plainPort: number;
  securePort: number;
  authority?: X509Certificate;
}

export function originOf(protocol: string, host: string, port: number): string {
  return new URL(`${protocol}://${host.includes(':') ? `[${host}]` : host}:${port}`).origin;
}

/** Where tablets find this server. It is filled in once the server listens with HTTPS. */
@Injectable()
export class TabletAddresses {
  listening: Listening = { names: [], plainPort: 0, securePort: 0 };

  /** Under the name that was asked for, if the certificate is good for it. */
  secureUrl(asked = ''): string {
    const { names, securePort } = this.listening;
    const name = names.includes(asked) ? asked : names[0];
    return originOf('https', name ?? 'localhost', securePort);
  }

  describe(): TabletAccess {
    const { names, plainPort, authority } = this.listening;
    const reachable = names.filter((name) => !isLoopback(name));
    return {
      addresses: reachable.map((name) => ({
        appUrl: this.secureUrl(name),
        certificateUrl: authority && originOf('http', name, plainPort) + CERTIFICATE_PATH,
      })),
      authority: authority && {
        name: authority.subject.replace(/^CN=/, ''),
        fingerprint: authority.fingerprint256,
      },
    };
  }
}
