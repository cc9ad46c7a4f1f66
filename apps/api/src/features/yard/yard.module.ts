import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { PiecesModule } from '../pieces/pieces.module';
import { Yard } from './yard';
import { YardController } from './yard.controller';

@Module({ imports: [LedgerModule, PiecesModule], controllers: [YardController], providers: [Yard] })
export class YardModule {}
