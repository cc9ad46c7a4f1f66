import { Module } from '@nestjs/common';
import { LedgerModule } from '../../../ledger/ledger.module';
import { LoggerFiles } from './logger-files';
import { LoggersController } from './loggers.controller';
import { UploadProgress } from './upload-progress';

@Module({
  imports: [LedgerModule],
  controllers: [LoggersController],
  providers: [LoggerFiles, UploadProgress],
  exports: [LoggerFiles],
})
export class LoggersModule {}
