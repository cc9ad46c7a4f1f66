import {
  type Actor,
  cursorQuerySchema,
  documentedSyncSchema,
  idsSchema,
  type OpenWork,
  parse,
  planningQuerySchema,
  type Sync,
  type SyncReply,
  syncSchema,
} from '@castbook/contracts';
import type { FileUpdate, PlanningStock } from '@castbook/records';
import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { PourFiles } from '../../ledger/pour-files';
import { DocumentedBody } from '../../platform/http/openapi';
import { IdParam } from '../../platform/http/schema.pipe';
import { Batches } from './batches';
import { updateSince } from './file-updates';
import { OpenWorkList } from './open-work';
import { PlanningStocks } from './planning-stock';

@ApiTags('Tablets')
@Controller()
export class SyncController {
  constructor(
    private readonly batches: Batches,
    private readonly files: PourFiles,
    private readonly openWork: OpenWorkList,
    private readonly stocks: PlanningStocks,
  ) {}

  @Post('sync')
  @HttpCode(200)
  @Permit('measure', "Record a batch of one person's entries in order, with an answer for each")
  @DocumentedBody(documentedSyncSchema)
  sync(
    @Who() actor: Actor,
    @Body({ transform: (body: unknown) => parse(syncSchema, body) }) sync: Sync,
  ): Promise<SyncReply> {
    return this.batches.take(actor, sync);
  }

  @Post('sync/missing')
  @HttpCode(200)
  @Permit('measure', "Which of these entries the plant's ledger lacks")
  missing(
    @Who() actor: Actor,
    @Body({ schema: idsSchema }) body: { ids: string[] },
  ): Promise<string[]> {
    return this.batches.missing(actor, body.ids);
  }

  @Get('sync/open-work')
  @Permit('read-plant', 'The pours that a tablet should hold')
  listOpenWork(@Who() actor: Actor): Promise<OpenWork> {
    return this.openWork.of(actor);
  }

  @Get('sync/planning')
  @Permit(
    'read-plant',
    'The pieces still to cast, with the marks, beds and mixes that a plan needs',
  )
  planningStock(
    @Who() actor: Actor,
    @Query({ schema: planningQuerySchema }) query: { search?: string },
  ): Promise<PlanningStock> {
    return this.stocks.of(actor, query.search);
  }

  @Get('pours/:pourId/update')
  @Permit('read', "What has been added to a pour's file since the last answer")
  async update(
    @Who() actor: Actor,
    @IdParam('pourId') pourId: string,
    @Query({ schema: cursorQuerySchema }) query: { cursor?: string },
  ): Promise<FileUpdate> {
    return updateSince(await this.files.read(actor, pourId), query.cursor);
  }
}
