import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { AlertsModule } from '../alerts/alerts.module';
import { GradingsController } from './gradings.controller';
import { MaterialNonconformances } from './material-nonconformances';

@Module({
  imports: [AlertsModule, LedgerModule],
  controllers: [GradingsController],
  providers: [MaterialNonconformances],
  exports: [MaterialNonconformances],
})
export class GradingsModule {}
