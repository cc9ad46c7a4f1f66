import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { DefinitionsModule } from '../definitions/definitions.module';
import { AttachmentsController } from './attachments.controller';

@Module({ imports: [LedgerModule, DefinitionsModule], controllers: [AttachmentsController] })
export class AttachmentsModule {}
