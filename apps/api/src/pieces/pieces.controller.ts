import {
  pieceQuerySchema,
  type Actor,
  type Page,
  type PieceListing,
  type PieceQuery,
} from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../access/permit';
import { IdParam } from '../http/schema.pipe';
import { PieceLists } from './piece-lists';

@ApiTags('Pieces')
@Controller('pieces')
export class PiecesController {
  constructor(private readonly lists: PieceLists) {}

  @Get()
  @Permit('read', 'List pieces, with where each one is')
  list(
    @Who() actor: Actor,
    @Query({ schema: pieceQuerySchema }) query: PieceQuery,
  ): Promise<Page<PieceListing>> {
    return this.lists.page(actor, query);
  }

  @Get(':id')
  @Permit('read', "A piece, and the pour in whose file its records lie")
  read(@Who() actor: Actor, @IdParam('id') id: string): Promise<PieceListing> {
    return this.lists.one(actor, id);
  }
}
