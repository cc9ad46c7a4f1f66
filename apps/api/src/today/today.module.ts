import { Module } from '@nestjs/common';
import { PiecesModule } from '../pieces/pieces.module';
import { PoursModule } from '../pours/pours.module';
import { Boards } from './board';
import { Search } from './search';
import { TodayController } from './today.controller';

@Module({
  imports: [PiecesModule, PoursModule],
  controllers: [TodayController],
  providers: [Boards, Search],
})
export class TodayModule {}
