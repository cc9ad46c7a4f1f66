import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { CamberTrend } from './camber-trend';
import { ElongationTrend } from './elongation-trend';
import { ImportedHistory } from './imported-history';
import { NonconformanceTrend } from './nonconformance-trend';
import { PourSummaries } from './pour-summaries';
import { StrengthTrend } from './strength-trend';
import { TrendsController } from './trends.controller';

@Module({
  imports: [LedgerModule],
  controllers: [TrendsController],
  providers: [
    PourSummaries,
    ImportedHistory,
    StrengthTrend,
    ElongationTrend,
    CamberTrend,
    NonconformanceTrend,
  ],
  exports: [PourSummaries, ImportedHistory],
})
export class TrendsModule {}
