import { Module } from '@nestjs/common';
import { AccessModule } from '../../access/access.module';
import { LedgerModule } from '../../ledger/ledger.module';
import { Batches } from './batches';
import { OpenWorkList } from './open-work';
import { Pins } from './pins';
import { PlanningStocks } from './planning-stock';
import { SyncController } from './sync.controller';
import { TabletKeys } from './tablet-keys';
import { TabletKeysController } from './tablet-keys.controller';

@Module({
  imports: [AccessModule, LedgerModule],
  controllers: [SyncController, TabletKeysController],
  providers: [Batches, OpenWorkList, Pins, PlanningStocks, TabletKeys],
})
export class SyncModule {}
