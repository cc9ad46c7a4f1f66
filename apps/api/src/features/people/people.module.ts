import { Module } from '@nestjs/common';
import { AccessModule } from '../../access/access.module';
import { LedgerModule } from '../../ledger/ledger.module';
import { AccountController } from './account.controller';
import { Accounts } from './accounts';
import { FirstStart } from './first-start';
import { LinksController } from './links.controller';
import { OpenId } from './open-id';
import { OpenIdController } from './open-id.controller';
import { OwnSessions } from './own-sessions';
import { PasswordLinks } from './password-links';
import { People } from './people';
import { PeopleList } from './people-list';
import { PeopleController } from './people.controller';
import { Plants } from './plants';
import { PlantsController } from './plants.controller';
import { SessionController } from './session.controller';

@Module({
  imports: [AccessModule, LedgerModule],
  controllers: [
    SessionController,
    LinksController,
    OpenIdController,
    AccountController,
    PeopleController,
    PlantsController,
  ],
  providers: [Accounts, FirstStart, OpenId, OwnSessions, PasswordLinks, People, PeopleList, Plants],
  exports: [FirstStart, People, PeopleList, Plants],
})
export class PeopleModule {}
