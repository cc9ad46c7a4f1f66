import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module';
import { LedgerModule } from '../ledger/ledger.module';
import { FirstStart } from './first-start';
import { People } from './people';
import { PeopleController } from './people.controller';
import { Plants } from './plants';
import { SessionController } from './session.controller';
import { SignIns } from './sign-in';

@Module({
  imports: [AccessModule, LedgerModule],
  controllers: [SessionController, PeopleController],
  providers: [People, Plants, FirstStart, SignIns],
  exports: [People, Plants, FirstStart],
})
export class PeopleModule {}
