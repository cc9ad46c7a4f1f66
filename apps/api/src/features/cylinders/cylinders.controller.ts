import {
  type Actor,
  type DueBreak,
  type Page,
  type PageQuery,
  pageQuerySchema,
} from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { BreakRoom } from './break-room';

@ApiTags('Break room')
@Controller('due-breaks')
export class BreakRoomController {
  constructor(private readonly breakRoom: BreakRoom) {}

  @Get()
  @Permit('read-plant', 'List the cylinders that wait to be broken, the earliest first')
  list(
    @Who() actor: Actor,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<DueBreak>> {
    return this.breakRoom.page(actor, query);
  }
}
