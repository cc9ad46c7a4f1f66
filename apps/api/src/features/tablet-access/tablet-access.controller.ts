import { notFound, type TabletAccess } from '@castbook/contracts';
import { Controller, Get, type StreamableFile, Version, VERSION_NEUTRAL } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Open, Permit } from '../../access/permit';
import { download } from '../../platform/http/download';
import { Downloads } from '../../platform/http/openapi';
import { TabletAddresses } from './addresses';

@ApiTags('Service')
@Controller()
export class TabletAccessController {
  constructor(private readonly addresses: TabletAddresses) {}

  @Get('tablet-access')
  @Permit('read-plant', 'The addresses and the certificate with which a tablet gets on')
  describe(): TabletAccess {
    return this.addresses.describe();
  }

  @Get('castbook.crt')
  @Downloads('application/x-x509-ca-cert')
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
