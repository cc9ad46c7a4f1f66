import { type DynamicModule, Module } from '@nestjs/common';
import { AccessModule } from './access/access.module';
import { AlertsModule } from './features/alerts/alerts.module';
import { AttachmentsModule } from './features/attachments/attachments.module';
import { AuditModule } from './features/audit/audit.module';
import { BackupsModule } from './features/backups/backups.module';
import { BinderModule } from './features/binder/binder.module';
import { BundlesModule } from './features/bundles/bundles.module';
import { CalcModule } from './features/calc/calc.module';
import { CertificateModule } from './features/certificate/certificate.module';
import { LoggersModule } from './features/curing/loggers/loggers.module';
import { SensorsModule } from './features/curing/sensors/sensors.module';
import { CylindersModule } from './features/cylinders/cylinders.module';
import { DefinitionsModule } from './features/definitions/definitions.module';
import { DeliveriesModule } from './features/deliveries/deliveries.module';
import { DesignsModule } from './features/designs/designs.module';
import { EquipmentModule } from './features/equipment/equipment.module';
import { ForecastsModule } from './features/forecasts/forecasts.module';
import { GradingsModule } from './features/gradings/gradings.module';
import { InstrumentsModule } from './features/instruments/instruments.module';
import { RoutineModule } from './features/routine/routine.module';
import { LabModule } from './features/lab/lab.module';
import { LedgerChecksModule } from './features/ledger-checks/ledger-checks.module';
import { LiveModule } from './features/live/live.module';
import { NonconformancesModule } from './features/nonconformances/nonconformances.module';
import { ObservabilityModule } from './features/observability/observability.module';
import { OpenApiModule } from './features/openapi/openapi.module';
import { PeopleModule } from './features/people/people.module';
import { PiecesModule } from './features/pieces/pieces.module';
import { PoursModule } from './features/pours/pours.module';
import { ReportsModule } from './features/reports/reports.module';
import { SampleModule } from './features/sample/sample.module';
import { SignaturesModule } from './features/signatures/signatures.module';
import { SpreadsheetsModule } from './features/spreadsheets/spreadsheets.module';
import { SyncModule } from './features/sync/sync.module';
import { TabletAccessModule } from './features/tablet-access/tablet-access.module';
import { TodayModule } from './features/today/today.module';
import { TicketsModule } from './features/tickets/tickets.module';
import { TrendsModule } from './features/trends/trends.module';
import { YardModule } from './features/yard/yard.module';
import { LedgerModule } from './ledger/ledger.module';
import type { Clock } from './platform/clock';
import type { Config } from './platform/config';
import { CoreModule } from './platform/core.module';

@Module({
  imports: [
    // Express tries routes in order, and these are the busiest.
    LedgerModule,
    AccessModule,
    AlertsModule,
    AttachmentsModule,
    AuditModule,
    BackupsModule,
    BinderModule,
    BundlesModule,
    CalcModule,
    CertificateModule,
    CylindersModule,
    DefinitionsModule,
    DeliveriesModule,
    DesignsModule,
    EquipmentModule,
    GradingsModule,
    InstrumentsModule,
    RoutineModule,
    LabModule,
    LedgerChecksModule,
    ForecastsModule,
    LiveModule,
    LoggersModule,
    NonconformancesModule,
    ObservabilityModule,
    OpenApiModule,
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
    TicketsModule,
    TrendsModule,
    YardModule,
  ],
})
export class AppModule {
  static with(config: Config, clock?: Clock): DynamicModule {
    return { module: AppModule, imports: [CoreModule.with(config, clock)] };
  }
}
