import type { X509Certificate } from 'node:crypto';
import { notFound, type TabletAccess } from '@castbook/contracts';
import {
  Controller,
  Get,
  Injectable,
  Module,
  VERSION_NEUTRAL,
  Version,
  type StreamableFile,
} from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Open, Permit } from '../access/permit';
import { download } from './download';
import { isLoopback } from './loopback';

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

@ApiTags('Service')
@Controller()
class TabletAccessController {
  constructor(private readonly addresses: TabletAddresses) {}

  @Get('tablet-access')
  @Permit('read-plant', 'The addresses and the certificate with which a tablet gets on')
  describe(): TabletAccess {
    return this.addresses.describe();
  }

  @Get('castbook.crt')
  @Version(VERSION_NEUTRAL)
  @Open("The certificate of this server's own authority, for a tablet to trust")
  certificate(): StreamableFile {
    const { authority } = this.addresses.listening;
    if (!authority) throw notFound('certificate');
    // Safari offers to install a certificate only if it is not sent as a download.
    const file = { type: 'application/x-x509-ca-cert', name: 'castbook.crt', inline: true };
    return download(authority.raw, file);
  }
}

@Module({ controllers: [TabletAccessController], providers: [TabletAddresses] })
export class TabletAccessModule {}
