import {
  type Actor,
  type ListedSession,
  type MadeToken,
  type NewApiToken,
  newApiTokenSchema,
  type OwnAccount,
  type PasswordChange,
  passwordChangeSchema,
  type PlantChoice,
  plantChoiceSchema,
  type UnitsChoice,
  unitsChoiceSchema,
} from '@castbook/contracts';
import { Body, Controller, Delete, Get, HttpCode, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InPerson, Permit, WhichSession, Who } from '../../access/permit';
import type { CurrentSession } from '../../access/sessions';
import { IdParam } from '../../platform/http/schema.pipe';
import { Accounts } from './accounts';
import { OwnSessions } from './own-sessions';

@ApiTags('Your account')
@Controller('account')
export class AccountController {
  constructor(
    private readonly accounts: Accounts,
    private readonly sessions: OwnSessions,
  ) {}

  @Get()
  @Permit('read', 'Your login, units and plants')
  describe(@Who() actor: Actor, @WhichSession() session: CurrentSession): Promise<OwnAccount> {
    return this.accounts.describe(actor, session);
  }

  @Put('units')
  @HttpCode(204)
  @Permit('read', 'Choose the units that you see')
  chooseUnits(
    @Who() actor: Actor,
    @Body({ schema: unitsChoiceSchema }) choice: UnitsChoice,
  ): Promise<void> {
    return this.accounts.chooseUnits(actor, choice);
  }

  @Put('password')
  @HttpCode(204)
  @Permit('read', 'Change your password')
  @InPerson()
  changePassword(
    @Who() actor: Actor,
    @WhichSession() session: CurrentSession,
    @Body({ schema: passwordChangeSchema }) change: PasswordChange,
  ): Promise<void> {
    return this.accounts.changePassword(actor, session, change);
  }

  @Put('plant')
  @HttpCode(204)
  @Permit('read', 'Switch to another of your plants')
  @InPerson()
  switchPlant(
    @Who() actor: Actor,
    @WhichSession() session: CurrentSession,
    @Body({ schema: plantChoiceSchema }) { plantId }: PlantChoice,
  ): Promise<void> {
    return this.accounts.switchPlant(actor, session, plantId);
  }

  @Get('sessions')
  @Permit('read', 'Your sessions and API tokens')
  @InPerson()
  list(@Who() actor: Actor, @WhichSession() session: CurrentSession): Promise<ListedSession[]> {
    return this.sessions.list(actor, session);
  }

  @Delete('sessions/:id')
  @HttpCode(204)
  @Permit('read', 'Revoke one of your sessions or API tokens')
  @InPerson()
  revoke(@Who() actor: Actor, @IdParam('id') id: string): Promise<void> {
    return this.sessions.revoke(actor, id);
  }

  @Post('tokens')
  @Permit('read', 'Make an API token that acts as you in this plant')
  @InPerson()
  makeToken(
    @Who() actor: Actor,
    @Body({ schema: newApiTokenSchema }) token: NewApiToken,
  ): Promise<MadeToken> {
    return this.sessions.makeToken(actor, token);
  }
}
