import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { DefinitionsModule } from '../definitions/definitions.module';
import { PieceLists } from './piece-lists';
import { PieceNumbering } from './piece-numbering';
import { PiecesController } from './pieces.controller';

@Module({
  imports: [DefinitionsModule, LedgerModule],
  controllers: [PiecesController],
  providers: [PieceLists, PieceNumbering],
  exports: [PieceLists],
})
export class PiecesModule {}
