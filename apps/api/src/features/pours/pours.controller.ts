import {
  type Actor,
  type Page,
  type PourListing,
  type PourQuery,
  pourQuerySchema,
} from '@castbook/contracts';
import type { PourFile } from '@castbook/records';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { PourFiles } from '../../ledger/pour-files';
import { IdParam } from '../../platform/http/schema.pipe';
import { PourLists } from './pour-lists';

@ApiTags('Pours')
@Controller('pours')
export class PoursController {
  constructor(
    private readonly lists: PourLists,
    private readonly files: PourFiles,
  ) {}

  @Get()
  @Permit('read', 'List pours, the latest first')
  list(
    @Who() actor: Actor,
    @Query({ schema: pourQuerySchema }) query: PourQuery,
  ): Promise<Page<PourListing>> {
    return this.lists.page(actor, query);
  }

  @Get(':pourId')
  @Permit('read', "A pour's file: its records and its pieces', with the definitions that they name")
  file(@Who() actor: Actor, @IdParam('pourId') pourId: string): Promise<PourFile> {
    return this.files.read(actor, pourId);
  }
}
