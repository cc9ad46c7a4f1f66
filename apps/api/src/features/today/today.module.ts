import { Module } from '@nestjs/common';
import { NonconformancesModule } from '../nonconformances/nonconformances.module';
import { PiecesModule } from '../pieces/pieces.module';
import { PoursModule } from '../pours/pours.module';
import { RoutineModule } from '../routine/routine.module';
import { Boards } from './board';
import { Search } from './search';
import { TodayController } from './today.controller';

@Module({
  imports: [NonconformancesModule, PiecesModule, PoursModule, RoutineModule],
  controllers: [TodayController],
  providers: [Boards, Search],
})
export class TodayModule {}
