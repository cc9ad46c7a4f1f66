import {
  type Actor,
  type Trace,
  type TraceHold,
  traceHoldSchema,
  type TraceQuery,
  traceQuerySchema,
} from '@castbook/contracts';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { Traces } from './traces';

@ApiTags('Trace')
@Controller('trace')
export class TraceController {
  constructor(private readonly traces: Traces) {}

  @Get()
  @Permit('read-plant', 'List the pieces that a heat, pack, lot or instrument touched')
  read(
    @Who() actor: Actor,
    @Query({ schema: traceQuerySchema }) query: TraceQuery,
  ): Promise<Trace> {
    return this.traces.read(actor, query);
  }

  @Post('holds')
  @Permit('measure', 'Hold every piece that a heat, pack, lot or instrument touched')
  hold(
    @Who() actor: Actor,
    @Body({ schema: traceHoldSchema }) request: TraceHold,
  ): Promise<{ pieceCount: number }> {
    return this.traces.hold(actor, request);
  }
}
