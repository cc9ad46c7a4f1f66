import { type Actor, type LabQuery, labQuerySchema, type LabUse } from '@castbook/contracts';
import type { LabPage } from '@castbook/records';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { LabLists } from './lab-lists';

@ApiTags('Lab')
@Controller('lab')
export class LabController {
  constructor(private readonly lists: LabLists) {}

  @Get()
  @Permit('read-plant', 'Whether the plant uses the lab')
  use(@Who() actor: Actor): Promise<LabUse> {
    return this.lists.use(actor);
  }

  @Get('records')
  @Permit('read-plant', 'Sieve analyses, moisture tests or checks, with their verdicts')
  records(
    @Who() actor: Actor,
    @Query({ schema: labQuerySchema }) query: LabQuery,
  ): Promise<LabPage> {
    return this.lists.page(actor, query);
  }
}
