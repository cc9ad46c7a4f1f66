import {
  type Actor,
  type CuttingList,
  cuttingListSchema,
  type Page,
  type PieceListing,
  type PieceQuery,
  pieceQuerySchema,
  type PieceSeries,
  pieceSeriesSchema,
} from '@castbook/contracts';
import { type DefinitionDetail, pieceKind } from '@castbook/records';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { DefinitionLists } from '../definitions/definition-lists';
import { PieceLists } from './piece-lists';
import { PieceNumbering } from './piece-numbering';

@ApiTags('Pieces')
@Controller('pieces')
export class PiecesController {
  constructor(
    private readonly lists: PieceLists,
    private readonly numbering: PieceNumbering,
    private readonly definitions: DefinitionLists,
  ) {}

  @Get()
  @Permit('read', 'List pieces, with where each one is')
  list(
    @Who() actor: Actor,
    @Query({ schema: pieceQuerySchema }) query: PieceQuery,
  ): Promise<Page<PieceListing>> {
    return this.lists.page(actor, query);
  }

  @Post('series')
  @Permit('measure', 'Add several pieces of a mark, numbered on from its last')
  addSeries(
    @Who() actor: Actor,
    @Body({ schema: pieceSeriesSchema }) series: PieceSeries,
  ): Promise<{ ids: string[] }> {
    return this.numbering.addSeries(actor, series);
  }

  @Post('cutting-list')
  @Permit('set-up', 'Add planks of many lengths that are sawn from one design')
  addCuttingList(
    @Who() actor: Actor,
    @Body({ schema: cuttingListSchema }) list: CuttingList,
  ): Promise<{ ids: string[] }> {
    return this.numbering.addCuttingList(actor, list);
  }

  @Get(':id/definition')
  @Permit('read', "A piece's number, mark and ship date, with their revisions")
  definition(@Who() actor: Actor, @IdParam('id') id: string): Promise<DefinitionDetail> {
    return this.definitions.detail(actor, id, pieceKind);
  }

  @Get(':id')
  @Permit('read', 'A piece, and the pour in whose file its records lie')
  read(@Who() actor: Actor, @IdParam('id') id: string): Promise<PieceListing> {
    return this.lists.one(actor, id);
  }
}
