import {
  type Actor,
  type BinderDates,
  binderDatesSchema,
  type BinderQuery,
  binderQuerySchema,
  type BinderSize,
  type PieceListing,
  type PieceTrail,
  type Readiness,
} from '@castbook/contracts';
import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { download } from '../../platform/http/download';
import { Downloads } from '../../platform/http/openapi';
import { IdParam } from '../../platform/http/schema.pipe';
import { Origin } from '../reports/reports.controller';
import { AuditReadiness } from './audit-readiness';
import { Binders } from './binders';
import { Trails } from './trails';

/** It spans every project, so no route of it is an inspector's. */
@ApiTags('Audit')
@Controller('binder')
export class BinderController {
  constructor(
    private readonly readiness: AuditReadiness,
    private readonly binders: Binders,
    private readonly trails: Trails,
  ) {}

  @Get('readiness')
  @Permit('read-plant', 'Whether the plant is ready for an auditor today, with each gap')
  today(@Who() actor: Actor): Promise<Readiness> {
    return this.readiness.today(actor);
  }

  @Get('size')
  @Permit('read-plant', 'How much the binder of some dates holds. Refused if that is too much')
  size(
    @Who() actor: Actor,
    @Query({ schema: binderDatesSchema }) dates: BinderDates,
  ): Promise<BinderSize> {
    return this.binders.size(actor, dates);
  }

  @Get('pdf')
  @Downloads('application/pdf')
  @Permit('read-plant', "The plant's audit binder for some dates, as one indexed PDF")
  async pdf(
    @Who() actor: Actor,
    @Origin() origin: string,
    @Query({ schema: binderQuerySchema }) { paper, ...dates }: BinderQuery,
  ): Promise<StreamableFile> {
    const pdf = await this.binders.print({ actor, origin, paper }, dates);
    const name = `Audit binder ${dates.from} to ${dates.to}.pdf`;
    return download(pdf, { type: 'application/pdf', name });
  }

  @Get('random-piece')
  @Permit('read-plant', 'One of the pieces that were cast on some dates, chosen at random')
  random(
    @Who() actor: Actor,
    @Query({ schema: binderDatesSchema }) dates: BinderDates,
  ): Promise<PieceListing> {
    return this.trails.random(actor, dates);
  }

  @Get('pieces/:id')
  @Permit('read-plant', 'A piece, followed back to its materials')
  trail(@Who() actor: Actor, @IdParam('id') id: string): Promise<PieceTrail> {
    return this.trails.of(actor, id);
  }
}
