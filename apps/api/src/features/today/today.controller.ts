import { type Actor, type Board, type Found, searchQuerySchema } from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { Boards } from './board';
import { Search } from './search';

@ApiTags('Today')
@Controller()
export class TodayController {
  constructor(
    private readonly boards: Boards,
    private readonly search: Search,
  ) {}

  @Get('today')
  @Permit('read', 'The beds with their pours, and the work that is due')
  today(@Who() actor: Actor): Promise<Board> {
    return this.boards.today(actor);
  }

  @Get('search')
  @Permit('read', 'Find a piece by its name or yard location, or a pour, project or heat')
  find(
    @Who() actor: Actor,
    @Query({ schema: searchQuerySchema }) query: { text: string },
  ): Promise<Found[]> {
    return this.search.find(actor, query.text);
  }
}
