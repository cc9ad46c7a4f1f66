import { type Actor, type SignIn, type SignInOptions, signInSchema } from '@castbook/contracts';
import { Body, Controller, Delete, Get, HttpCode, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Passwords, wrongSignIn } from '../../access/passwords';
import { Open, Permit, Who } from '../../access/permit';
import {
  bearerTokenOf,
  cookieOptions,
  SESSION_COOKIE,
  sessionTokenOf,
} from '../../access/session-cookie';
import { Sessions } from '../../access/sessions';
import { Config } from '../../platform/config';
import { Accounts } from './accounts';
import { FirstStart } from './first-start';

@ApiTags('Sign-in')
@Controller('session')
export class SessionController {
  constructor(
    private readonly sessions: Sessions,
    private readonly passwords: Passwords,
    private readonly accounts: Accounts,
    private readonly firstStart: FirstStart,
    private readonly config: Config,
  ) {}

  @Get()
  @Permit('read', 'Who is signed in, and to which plant')
  current(@Who() actor: Actor): Actor {
    return actor;
  }

  @Get('options')
  @Open('The ways to sign in')
  async options(): Promise<SignInOptions> {
    return { isSetUp: await this.firstStart.isSetUp(), provider: this.config.openId?.name };
  }

  @Post()
  @Open('Sign in')
  async signIn(
    @Body({ schema: signInSchema }) signIn: SignIn,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Actor> {
    const member = await this.accounts.homeOf(
      await this.passwords.identify(signIn, response.req.ip),
    );
    if (!member) throw wrongSignIn();
    return this.sessions.admit(response, member, 'sign-in');
  }

  @Delete()
  @HttpCode(204)
  @Permit('read', 'Sign out, or give up the API token that is sent')
  async signOut(@Res({ passthrough: true }) response: Response): Promise<void> {
    const request = response.req;
    await this.sessions.close(bearerTokenOf(request) ?? sessionTokenOf(request) ?? '');
    response.clearCookie(SESSION_COOKIE, cookieOptions(request));
  }
}
