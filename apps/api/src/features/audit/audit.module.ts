import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { JobsModule } from '../../platform/jobs/jobs.module';
import { AlertsModule } from '../alerts/alerts.module';
import { AuditController } from './audit.controller';
import { ProjectAudits } from './project-audits';
import { Summaries } from './summaries';

@Module({
  imports: [AlertsModule, JobsModule, LedgerModule],
  controllers: [AuditController],
  providers: [ProjectAudits, Summaries],
  exports: [ProjectAudits],
})
export class AuditModule {}
