import { Module } from '@nestjs/common';
import { AlertsModule } from '../alerts/alerts.module';
import { LedgerModule } from '../ledger/ledger.module';
import { NonconformancesController } from './nonconformances.controller';
import { NonconformanceQueue } from './queue';
import { Recasts } from './recasts';
import { StepAlerts } from './step-alerts';

@Module({
  imports: [AlertsModule, LedgerModule],
  controllers: [NonconformancesController],
  providers: [NonconformanceQueue, Recasts, StepAlerts],
  exports: [NonconformanceQueue],
})
export class NonconformancesModule {}
