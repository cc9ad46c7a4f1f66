import {
  type Actor,
  type CamberTrends,
  type ElongationQuery,
  elongationQuerySchema,
  type ElongationTrends,
  type JackWarnings,
  type NonconformanceTrends,
  type PeriodQuery,
  periodQuerySchema,
  type StrengthQuery,
  strengthQuerySchema,
  type StrengthTrends,
} from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { CamberTrend } from './camber-trend';
import { ElongationTrend } from './elongation-trend';
import { NonconformanceTrend } from './nonconformance-trend';
import { StrengthTrend } from './strength-trend';

@ApiTags('Trends')
@Controller('trends')
export class TrendsController {
  constructor(
    private readonly strengthTrend: StrengthTrend,
    private readonly elongationTrend: ElongationTrend,
    private readonly camberTrend: CamberTrend,
    private readonly nonconformanceTrend: NonconformanceTrend,
  ) {}

  @Get('strength')
  @Permit('read-plant', "Read a mix's latest tests, with its statistics and control chart")
  strength(
    @Who() { plant }: Actor,
    @Query({ schema: strengthQuerySchema }) query: StrengthQuery,
  ): Promise<StrengthTrends> {
    return this.strengthTrend.read(plant, query);
  }

  @Get('elongation')
  @Permit('read-plant', "Read each pour's elongation deviation by jack, bed or strand heat")
  elongation(
    @Who() { plant }: Actor,
    @Query({ schema: elongationQuerySchema }) query: ElongationQuery,
  ): Promise<ElongationTrends> {
    return this.elongationTrend.read(plant, query);
  }

  @Get('jack-warnings')
  @Permit('read-plant', 'List the jacks that are drifting')
  jackWarnings(@Who() { plant }: Actor): Promise<JackWarnings> {
    return this.elongationTrend.warnings(plant);
  }

  @Get('camber')
  @Permit('read-plant', 'Read measured against predicted camber, by section and mix')
  camber(
    @Who() { plant }: Actor,
    @Query({ schema: periodQuerySchema }) query: PeriodQuery,
  ): Promise<CamberTrends> {
    return this.camberTrend.read(plant, query);
  }

  @Get('nonconformances')
  @Permit('read-plant', "Read nonconformances' causes and times to close, and first-pass yield")
  nonconformances(
    @Who() { plant }: Actor,
    @Query({ schema: periodQuerySchema }) query: PeriodQuery,
  ): Promise<NonconformanceTrends> {
    return this.nonconformanceTrend.read(plant, query);
  }
}
