import { Module } from '@nestjs/common';
import { Attachments } from './attachments';
import { ENTRY_CONTROLLERS } from './entry-controllers';
import { PourFiles } from './pour-files';
import { Recorder } from './recorder';

@Module({
  controllers: ENTRY_CONTROLLERS,
  providers: [Recorder, PourFiles, Attachments],
  exports: [Recorder, PourFiles, Attachments],
})
export class LedgerModule {}
