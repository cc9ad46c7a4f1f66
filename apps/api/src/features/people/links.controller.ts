import {
  type Actor,
  type Link,
  type LinkPurpose,
  linkSchema,
  type PasswordByLink,
  passwordByLinkSchema,
  type SetUp,
  setUpSchema,
} from '@castbook/contracts';
import { Body, Controller, HttpCode, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Open } from '../../access/permit';
import { Sessions } from '../../access/sessions';
import { FirstStart } from './first-start';
import { PasswordLinks } from './password-links';

/** A link's token is always sent in a body, because addresses end up in logs. */
@ApiTags('Sign-in')
@Controller()
export class LinksController {
  constructor(
    private readonly sessions: Sessions,
    private readonly firstStart: FirstStart,
    private readonly links: PasswordLinks,
  ) {}

  @Post('link')
  @HttpCode(200)
  @Open('What a one-time link is for, without using it up')
  async describe(
    @Body({ schema: linkSchema }) { token }: Link,
    @Req() request: Request,
  ): Promise<LinkPurpose> {
    if (await this.firstStart.accepts(token)) return { purpose: 'set-up' };
    return this.links.describe(token, await this.sessions.of(request));
  }

  @Post('link/password')
  @Open('Choose a password, with the token of a link from an administrator')
  async choosePassword(
    @Body({ schema: passwordByLinkSchema }) choice: PasswordByLink,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Actor> {
    const member = await this.links.use(choice, await this.sessions.of(response.req));
    return this.sessions.admit(response, member, 'sign-in');
  }

  @Post('set-up')
  @Open('Set up the first plant, with the token of the link that the server printed')
  async setUp(
    @Body({ schema: setUpSchema }) setUp: SetUp,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Actor> {
    const { id, plant } = await this.firstStart.setUp(setUp);
    return this.sessions.admit(response, { userId: id, plantId: plant.id }, 'sign-in');
  }
}
