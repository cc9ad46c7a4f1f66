import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { PiecesModule } from '../pieces/pieces.module';
import { CertificateController } from './certificate.controller';
import { Conclusions } from './conclusions';

@Module({
  imports: [LedgerModule, PiecesModule],
  controllers: [CertificateController],
  providers: [Conclusions],
  exports: [Conclusions],
})
export class CertificateModule {}
