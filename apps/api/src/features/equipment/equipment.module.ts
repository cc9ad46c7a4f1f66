import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { PiecesModule } from '../pieces/pieces.module';
import { TraceController } from './equipment.controller';
import { Traces } from './traces';

@Module({
  imports: [LedgerModule, PiecesModule],
  controllers: [TraceController],
  providers: [Traces],
  exports: [Traces],
})
export class EquipmentModule {}
