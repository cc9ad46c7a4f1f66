import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { Metrics } from './metrics';
import { ObservabilityController } from './observability.controller';

@Module({ imports: [LedgerModule], controllers: [ObservabilityController], providers: [Metrics] })
export class ObservabilityModule {}
