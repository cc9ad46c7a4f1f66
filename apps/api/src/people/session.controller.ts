import { setUpSchema, signInSchema, type Actor, type SetUp, type SignIn } from '@castbook/contracts';
import { Body, Controller, Delete, Get, HttpCode, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Open, Permit, Who } from '../access/permit';
import { SESSION_COOKIE, sessionTokenOf, setSessionCookie } from '../access/session-cookie';
import { Sessions } from '../access/sessions';
import { FirstStart } from './first-start';
import { SignIns } from './sign-in';

@ApiTags('Sign-in')
@Controller()
export class SessionController {
  constructor(
    private readonly sessions: Sessions,
    private readonly signIns: SignIns,
    private readonly firstStart: FirstStart,
  ) {}

  @Get('session')
  @Permit('read', 'Who is signed in, and to which plant')
  current(@Who() actor: Actor): Actor {
    return actor;
  }

  @Post('session')
  @Open('Sign in')
  async signIn(
    @Body({ schema: signInSchema }) signIn: SignIn,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Actor | undefined> {
    const { userId, plantId } = await this.signIns.identify(signIn);
    return this.open(response, userId, plantId);
  }

  @Delete('session')
  @HttpCode(204)
  @Permit('read', 'Sign out')
  async signOut(@Res({ passthrough: true }) response: Response): Promise<void> {
    await this.sessions.close(sessionTokenOf(response.req) ?? '');
    response.clearCookie(SESSION_COOKIE);
  }

  @Post('set-up')
  @Open('Set up the first plant, with the token of the link that the server printed')
  async setUp(
    @Body({ schema: setUpSchema }) setUp: SetUp,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Actor | undefined> {
    const administrator = await this.firstStart.setUp(setUp);
    return this.open(response, administrator.id, administrator.plant.id);
  }

  private async open(response: Response, userId: string, plantId: string): Promise<Actor | undefined> {
    const session = await this.sessions.open(userId, plantId, response.req.headers['user-agent']);
    setSessionCookie(response, session);
    return this.sessions.actorOf(session.token);
  }
}
