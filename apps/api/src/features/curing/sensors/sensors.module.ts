import { Module } from '@nestjs/common';
import { LedgerModule } from '../../../ledger/ledger.module';
import { JobsModule } from '../../../platform/jobs/jobs.module';
import { AlertsModule } from '../../alerts/alerts.module';
import { LiveModule } from '../../live/live.module';
import { Brokers } from './brokers';
import { CureWatch } from './cure-watch';
import { Gateways } from './gateways';
import { GatewaysController } from './gateways.controller';
import { SensorReadings } from './sensor-readings';
import { SensorTokens } from './sensor-tokens';
import { SensorsController } from './sensors.controller';
import { UntimedReadings } from './untimed-readings';

@Module({
  imports: [AlertsModule, JobsModule, LedgerModule, LiveModule],
  controllers: [GatewaysController, SensorsController],
  providers: [Brokers, CureWatch, Gateways, SensorReadings, SensorTokens, UntimedReadings],
})
export class SensorsModule {}
