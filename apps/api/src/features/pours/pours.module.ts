import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { PourLists } from './pour-lists';
import { PoursController } from './pours.controller';

@Module({
  imports: [LedgerModule],
  controllers: [PoursController],
  providers: [PourLists],
  exports: [PourLists],
})
export class PoursModule {}
