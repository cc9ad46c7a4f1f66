import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { JobsModule } from '../../platform/jobs/jobs.module';
import { LiveModule } from '../live/live.module';
import { AlertRoutes } from './alert-routes';
import { Alerts } from './alerts';
import { AlertsController } from './alerts.controller';
import { Deliveries } from './deliveries';
import { MailTokens } from './mail-tokens';
import { Mailer } from './mailer';
import { OwnerAlerts } from './owner-alerts';

@Module({
  imports: [JobsModule, LedgerModule, LiveModule],
  controllers: [AlertsController],
  providers: [Alerts, AlertRoutes, Deliveries, Mailer, MailTokens, OwnerAlerts],
  exports: [Alerts],
})
export class AlertsModule {}
