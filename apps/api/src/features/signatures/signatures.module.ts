import { Module } from '@nestjs/common';
import { AccessModule } from '../../access/access.module';
import { LedgerModule } from '../../ledger/ledger.module';
import { Signatures } from './signatures';
import { SignaturesController } from './signatures.controller';

@Module({
  imports: [AccessModule, LedgerModule],
  controllers: [SignaturesController],
  providers: [Signatures],
})
export class SignaturesModule {}
