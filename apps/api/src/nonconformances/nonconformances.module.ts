import { Module } from '@nestjs/common';
import { LedgerModule } from '../ledger/ledger.module';
import { NonconformancesController } from './nonconformances.controller';
import { NonconformanceQueue } from './queue';
import { Recasts } from './recasts';

@Module({
  imports: [LedgerModule],
  controllers: [NonconformancesController],
  providers: [NonconformanceQueue, Recasts],
  exports: [NonconformanceQueue],
})
export class NonconformancesModule {}
