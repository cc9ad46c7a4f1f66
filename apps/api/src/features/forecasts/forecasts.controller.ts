import {
  type Actor,
  type CamberOutlook,
  type CamberOutlookQuery,
  camberOutlookQuerySchema,
  type ReleaseOutlook,
  type StrengthOutlook,
} from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { CamberForecasts } from './camber-forecasts';
import { StrengthForecasts } from './strength-forecasts';

@ApiTags('Forecasts')
@Controller('forecasts')
export class ForecastsController {
  constructor(
    private readonly strength: StrengthForecasts,
    private readonly camber: CamberForecasts,
  ) {}

  @Get('release/:pourId')
  @Permit('read-plant', 'Forecast when a curing pour will reach its release strength')
  release(@Who() actor: Actor, @IdParam('pourId') pourId: string): Promise<ReleaseOutlook> {
    return this.strength.release(actor, pourId);
  }

  @Get('strength/:pourId')
  @Permit('read-plant', "Forecast a pour's strength at the design age from its early breaks")
  design(@Who() actor: Actor, @IdParam('pourId') pourId: string): Promise<StrengthOutlook> {
    return this.strength.design(actor, pourId);
  }

  @Get('camber')
  @Permit('read-plant', 'Forecast camber on the ship date, for one piece or all in storage')
  shippingCamber(
    @Who() { plant }: Actor,
    @Query({ schema: camberOutlookQuerySchema }) { pieceId }: CamberOutlookQuery,
  ): Promise<CamberOutlook> {
    return pieceId ? this.camber.ofPiece(plant, pieceId) : this.camber.inStorage(plant);
  }
}
