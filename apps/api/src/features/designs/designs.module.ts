import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { UploadProgress } from '../../platform/http/upload-progress';
import { AuditModule } from '../audit/audit.module';
import { DefinitionsModule } from '../definitions/definitions.module';
import { DesignsController } from './designs.controller';
import { ModelImports } from './model-imports';
import { ModelReader } from './model-reader';
import { ModelStatus } from './model-status';

@Module({
  imports: [AuditModule, DefinitionsModule, LedgerModule],
  controllers: [DesignsController],
  providers: [ModelImports, ModelReader, ModelStatus, UploadProgress],
})
export class DesignsModule {}
