import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { JobsModule } from '../../platform/jobs/jobs.module';
import { DefinitionsModule } from '../definitions/definitions.module';
import { AttachmentsController } from './attachments.controller';
import { Uploads } from './uploads';

@Module({
  imports: [LedgerModule, DefinitionsModule, JobsModule],
  controllers: [AttachmentsController],
  providers: [Uploads],
})
export class AttachmentsModule {}
