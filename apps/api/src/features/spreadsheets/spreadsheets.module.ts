import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { UploadProgress } from '../../platform/http/upload-progress';
import { CylindersModule } from '../cylinders/cylinders.module';
import { DefinitionsModule } from '../definitions/definitions.module';
import { EquipmentModule } from '../equipment/equipment.module';
import { NonconformancesModule } from '../nonconformances/nonconformances.module';
import { PeopleModule } from '../people/people.module';
import { PiecesModule } from '../pieces/pieces.module';
import { PoursModule } from '../pours/pours.module';
import { ExportsController } from './exports/exports.controller';
import { ListTables } from './exports/list-tables';
import { Imports } from './imports';
import { ImportsController } from './imports.controller';
import { PastImports } from './past-imports';

@Module({
  imports: [
    CylindersModule,
    DefinitionsModule,
    EquipmentModule,
    LedgerModule,
    NonconformancesModule,
    PeopleModule,
    PiecesModule,
    PoursModule,
  ],
  controllers: [ExportsController, ImportsController],
  providers: [Imports, ListTables, PastImports, UploadProgress],
})
export class SpreadsheetsModule {}
