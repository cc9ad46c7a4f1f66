import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { DeliveriesModule } from '../deliveries/deliveries.module';
import { PiecesModule } from '../pieces/pieces.module';
import { Printer } from './printer';
import { Reports } from './reports';
import { ReportsController } from './reports.controller';

@Module({ providers: [Printer], exports: [Printer] })
export class PrinterModule {}

@Module({
  imports: [DeliveriesModule, LedgerModule, PiecesModule, PrinterModule],
  controllers: [ReportsController],
  providers: [Reports],
})
export class ReportsModule {}
