import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { TrendsModule } from '../trends/trends.module';
import { CamberForecasts } from './camber-forecasts';
import { ForecastsController } from './forecasts.controller';
import { StrengthForecasts } from './strength-forecasts';

@Module({
  imports: [LedgerModule, TrendsModule],
  controllers: [ForecastsController],
  providers: [StrengthForecasts, CamberForecasts],
})
export class ForecastsModule {}
