import { Module } from '@nestjs/common';
import { LedgerModule } from '../../../ledger/ledger.module';
import { UploadProgress } from '../../../platform/http/upload-progress';
import { LoggerFiles } from './logger-files';
import { LoggersController } from './loggers.controller';

@Module({
  imports: [LedgerModule],
  controllers: [LoggersController],
  providers: [LoggerFiles, UploadProgress],
  exports: [LoggerFiles],
})
export class LoggersModule {}
