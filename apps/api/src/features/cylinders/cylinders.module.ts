import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { BreakRoom } from './break-room';
import { BreakRoomController } from './cylinders.controller';
import { SetsToShareController } from './sets-to-share.controller';

@Module({
  imports: [LedgerModule],
  controllers: [BreakRoomController, SetsToShareController],
  providers: [BreakRoom],
  exports: [BreakRoom],
})
export class CylindersModule {}
