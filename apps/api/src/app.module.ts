import { Module, type DynamicModule } from '@nestjs/common';
import { AccessModule } from './access/access.module';
import { AlertsModule } from './alerts/alerts.module';
import { AttachmentsModule } from './attachments/attachments.controller';
import { AuditModule } from './audit/audit.module';
import { BackupsModule } from './backups/backups.module';
import { BundlesModule } from './bundles/bundles.module';
import { CalcModule } from './calc/calc.module';
import type { Clock } from './clock';
import type { Config } from './config';
import { CoreModule } from './core.module';
import { CylindersModule } from './cylinders/cylinders.module';
import { DefinitionsModule } from './definitions/definitions.module';
import { EquipmentModule } from './equipment/equipment.module';
import { ForecastsModule } from './forecasts/forecasts.module';
import { ApiDescription, ServiceController } from './http/service.controller';
import { TabletAccessModule } from './http/tablet-access';
import { LedgerChecksModule } from './ledger-checks/ledger-checks.module';
import { LedgerModule } from './ledger/ledger.module';
import { LiveModule } from './live/live.module';
import { LoggersModule } from './loggers/loggers.module';
import { NonconformancesModule } from './nonconformances/nonconformances.module';
import { ObservabilityModule } from './observability/observability.module';
import { PeopleModule } from './people/people.module';
import { PiecesModule } from './pieces/pieces.module';
import { PoursModule } from './pours/pours.module';
import { ReportsModule } from './reports/reports.module';
import { SampleModule } from './sample/sample.module';
import { SensorsModule } from './sensors/sensors.module';
import { SpreadsheetsModule } from './spreadsheets/spreadsheets.module';
import { SignaturesModule } from './signatures/signatures.module';
import { TodayModule } from './today/today.module';
import { TrendsModule } from './trends/trends.module';
import { SyncModule } from './sync/sync.module';

@Module({
  imports: [
    // Express tries routes in order, and these are the busiest.
    LedgerModule,
    AccessModule,
    AlertsModule,
    AttachmentsModule,
    AuditModule,
    BackupsModule,
    BundlesModule,
    CalcModule,
    CylindersModule,
    DefinitionsModule,
    EquipmentModule,
    LedgerChecksModule,
    ForecastsModule,
    LiveModule,
    LoggersModule,
    NonconformancesModule,
    ObservabilityModule,
    PeopleModule,
    PiecesModule,
    PoursModule,
    ReportsModule,
    SampleModule,
    SensorsModule,
    SpreadsheetsModule,
    SignaturesModule,
    SyncModule,
    TabletAccessModule,
    TodayModule,
    TrendsModule,
  ],
  controllers: [ServiceController],
  providers: [ApiDescription],
})
export class AppModule {
  static with(config: Config, clock?: Clock): DynamicModule {
    return { module: AppModule, imports: [CoreModule.with(config, clock)] };
  }
}
