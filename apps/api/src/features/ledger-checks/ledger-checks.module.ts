import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { JobsModule } from '../../platform/jobs/jobs.module';
import { AlertsModule } from '../alerts/alerts.module';
import { LiveModule } from '../live/live.module';
import { LedgerChecker } from './ledger-checker';
import { LedgerChecks } from './ledger-checks';
import { LedgerChecksController } from './ledger-checks.controller';

@Module({
  imports: [AlertsModule, JobsModule, LedgerModule, LiveModule],
  controllers: [LedgerChecksController],
  providers: [LedgerChecks, LedgerChecker],
})
export class LedgerChecksModule {}
