import { Module } from '@nestjs/common';
import { LedgerModule } from '../ledger/ledger.module';
import { Batches } from './batches';
import { OpenWorkList } from './open-work';
import { SyncController } from './sync.controller';
import { TabletKeys } from './tablet-keys';
import { TabletKeysController } from './tablet-keys.controller';

@Module({
  imports: [LedgerModule],
  controllers: [SyncController, TabletKeysController],
  providers: [Batches, OpenWorkList, TabletKeys],
})
export class SyncModule {}
