import {
  type Actor,
  type MissedQuery,
  missedQuerySchema,
  type MissedWork,
} from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { Routines } from './routines';

@ApiTags('Lab')
@Controller('lab')
export class RoutineController {
  constructor(private readonly routines: Routines) {}

  @Get('missed')
  @Permit('read-plant', 'The tests, checks and tasks that were missed between two days')
  missed(
    @Who() actor: Actor,
    @Query({ schema: missedQuerySchema }) query: MissedQuery,
  ): Promise<MissedWork[]> {
    return this.routines.missed(actor, query);
  }
}
