import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { DefinitionsModule } from '../definitions/definitions.module';
import { PrinterModule } from '../reports/reports.module';
import { Bundles } from './bundles';
import { BundlesController } from './bundles.controller';
import { PourDocuments } from './pour-documents';
import { SigningKey } from './signing-key';

@Module({
  imports: [DefinitionsModule, LedgerModule, PrinterModule],
  controllers: [BundlesController],
  providers: [Bundles, PourDocuments, SigningKey],
})
export class BundlesModule {}
