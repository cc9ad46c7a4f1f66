import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { AlertsModule } from '../alerts/alerts.module';
import { NonconformancesController } from './nonconformances.controller';
import { NonconformanceQueue } from './queue';
import { StepAlerts } from './step-alerts';

@Module({
  imports: [AlertsModule, LedgerModule],
  controllers: [NonconformancesController],
  providers: [NonconformanceQueue, StepAlerts],
  exports: [NonconformanceQueue],
})
export class NonconformancesModule {}
