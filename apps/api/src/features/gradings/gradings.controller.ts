import {
  type Actor,
  type MaterialNonconformanceListing,
  type MaterialNonconformanceQuery,
  materialNonconformanceQuerySchema,
  type Page,
} from '@castbook/contracts';
import type { MaterialNonconformanceDetail } from '@castbook/records';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { MaterialNonconformances } from './material-nonconformances';

@ApiTags('Nonconformances')
@Controller('material-nonconformances')
export class GradingsController {
  constructor(private readonly nonconformances: MaterialNonconformances) {}

  @Get()
  @Permit('read-plant', 'The nonconformances of failing gradings, with the pours that they name')
  list(
    @Who() actor: Actor,
    @Query({ schema: materialNonconformanceQuerySchema }) query: MaterialNonconformanceQuery,
  ): Promise<Page<MaterialNonconformanceListing>> {
    return this.nonconformances.page(actor, query);
  }

  @Get(':id')
  @Permit('read-plant', 'One of them, with the sieve analyses that failed')
  read(@Who() actor: Actor, @IdParam('id') id: string): Promise<MaterialNonconformanceDetail> {
    return this.nonconformances.one(actor, id);
  }
}
