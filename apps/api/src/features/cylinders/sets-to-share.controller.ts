import type { Actor, SetToShare } from '@castbook/contracts';
import { setsToShare } from '@castbook/records';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { PourFiles } from '../../ledger/pour-files';
import { poursCastWith } from '../../ledger/shared-sets';
import { Database } from '../../platform/database/database';
import { IdParam } from '../../platform/http/schema.pipe';

@ApiTags('Pours')
@Controller('pours/:pourId/sets-to-share')
export class SetsToShareController {
  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
  ) {}

  @Get()
  @Permit('read-plant', "List the cylinder sets of this pour's mix and day that other pours made")
  async list(@Who() actor: Actor, @IdParam('pourId') pourId: string): Promise<SetToShare[]> {
    const file = await this.files.read(actor, pourId);
    return setsToShare(file, await poursCastWith(this.database, this.files, file));
  }
}
