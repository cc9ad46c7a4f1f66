import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { CertificateModule } from '../certificate/certificate.module';
import { GradingsModule } from '../gradings/gradings.module';
import { InstrumentsModule } from '../instruments/instruments.module';
import { NonconformancesModule } from '../nonconformances/nonconformances.module';
import { PiecesModule } from '../pieces/pieces.module';
import { PrinterModule } from '../reports/reports.module';
import { RoutineModule } from '../routine/routine.module';
import { AuditReadiness } from './audit-readiness';
import { BinderController } from './binder.controller';
import { Binders } from './binders';
import { Trails } from './trails';

@Module({
  imports: [
    CertificateModule,
    GradingsModule,
    InstrumentsModule,
    LedgerModule,
    NonconformancesModule,
    PiecesModule,
    PrinterModule,
    RoutineModule,
  ],
  controllers: [BinderController],
  providers: [AuditReadiness, Binders, Trails],
})
export class BinderModule {}
