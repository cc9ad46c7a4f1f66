import {
  type Actor,
  type Page,
  type YardPiece,
  type YardQuery,
  yardQuerySchema,
} from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { Yard } from './yard';

@ApiTags('Shipping')
@Controller('yard')
export class YardController {
  constructor(private readonly yard: Yard) {}

  @Get('pieces')
  @Permit('read-plant', 'The pieces in the yard, and whether each is ready to ship')
  list(
    @Who() actor: Actor,
    @Query({ schema: yardQuerySchema }) query: YardQuery,
  ): Promise<Page<YardPiece>> {
    return this.yard.page(actor, query);
  }

  @Get('pieces/:id')
  @Permit('read-plant', 'Whether a piece is ready to ship, and if not, why')
  read(@Who() actor: Actor, @IdParam('id') id: string): Promise<YardPiece> {
    return this.yard.one(actor, id);
  }

  @Get('locations')
  @Permit('read-plant', 'The yard locations that hold a piece')
  locations(@Who() actor: Actor): Promise<string[]> {
    return this.yard.locations(actor);
  }
}
