import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { PiecesModule } from '../pieces/pieces.module';
import { DeliveriesController } from './deliveries.controller';
import { DeliveryLists } from './delivery-lists';
import { Truckloads } from './truckloads';

@Module({
  imports: [LedgerModule, PiecesModule],
  controllers: [DeliveriesController],
  providers: [DeliveryLists, Truckloads],
  exports: [DeliveryLists],
})
export class DeliveriesModule {}
