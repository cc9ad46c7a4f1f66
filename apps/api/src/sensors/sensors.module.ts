import { Module } from '@nestjs/common';
import { AlertsModule } from '../alerts/alerts.module';
import { JobsModule } from '../jobs/jobs.module';
import { LedgerModule } from '../ledger/ledger.module';
import { LiveModule } from '../live/live.module';
import { Brokers } from './brokers';
import { CureWatch } from './cure-watch';
import { SensorReadings } from './sensor-readings';
import { SensorTokens } from './sensor-tokens';
import { SensorsController } from './sensors.controller';

@Module({
  imports: [AlertsModule, JobsModule, LedgerModule, LiveModule],
  controllers: [SensorsController],
  providers: [Brokers, CureWatch, SensorReadings, SensorTokens],
})
export class SensorsModule {}
