import {
  type Actor,
  type NonconformanceListing,
  type NonconformanceQuery,
  nonconformanceQuerySchema,
  type Page,
} from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { NonconformanceQueue } from './queue';

@ApiTags('Nonconformances')
@Controller('nonconformances')
export class NonconformancesController {
  constructor(private readonly queue: NonconformanceQueue) {}

  @Get()
  @Permit('read', 'List nonconformances by severity, age or ship date')
  list(
    @Who() actor: Actor,
    @Query({ schema: nonconformanceQuerySchema }) query: NonconformanceQuery,
  ): Promise<Page<NonconformanceListing>> {
    return this.queue.page(actor, query);
  }
}
