import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { Changes } from './changes';
import { ChangesController } from './live.controller';

@Module({
  imports: [LedgerModule],
  controllers: [ChangesController],
  providers: [Changes],
  exports: [Changes],
})
export class LiveModule {}
