import type { ProviderFailure } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { Controller, Get, HttpCode, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { parse } from 'cookie';
import type { Request, Response } from 'express';
import * as z from 'zod/mini';
import { Open } from '../../access/permit';
import { cookieOptions } from '../../access/session-cookie';
import { Sessions } from '../../access/sessions';
import { OpenId } from './open-id';

const ATTEMPT_COOKIE = 'castbook_openid';
const ATTEMPT_LIFE_MS = 10 * MINUTE_MS;

/** A path on this server. Two slashes, or a backslash, would lead a browser to another. */
const OWN_PATH = /^\/(?!\/)[\w\-./?=&%]{0,500}$/;

const beginSchema = z.object({
  returnTo: z.optional(z.string()).check(z.describe('The page to come back to.')),
});

const attemptSchema = z.object({
  verifier: z.string().check(z.minLength(1)),
  state: z.string().check(z.minLength(1)),
  nonce: z.string().check(z.minLength(1)),
  returnTo: z.catch(z.string().check(z.regex(OWN_PATH)), '/'),
});

function urlOn(request: Request, path: string): URL {
  return new URL(path, `${request.protocol}://${request.host}`);
}

function turnBack(response: Response, failure: ProviderFailure): void {
  response.redirect(`/?sign-in=${failure}`);
}

@ApiTags('Sign-in')
@Controller('session/openid')
export class OpenIdController {
  constructor(
    private readonly openId: OpenId,
    private readonly sessions: Sessions,
  ) {}

  @Get()
  @HttpCode(302)
  @Open("Go to the OpenID Connect provider's sign-in")
  async begin(
    @Query({ schema: beginSchema }) { returnTo = '/' }: z.output<typeof beginSchema>,
    @Res() response: Response,
  ): Promise<void> {
    const begun = await this.openId.begin(urlOn(response.req, '/api/v1/session/openid/callback'));
    if (typeof begun === 'string') return turnBack(response, begun);
    const attempt = new URLSearchParams(attemptSchema.parse({ ...begun.attempt, returnTo }));
    const options = { ...cookieOptions(response.req), maxAge: ATTEMPT_LIFE_MS };
    response.cookie(ATTEMPT_COOKIE, attempt.toString(), options).redirect(begun.url.href);
  }

  @Get('callback')
  @HttpCode(302)
  @Open('Where the provider sends the browser back')
  async finish(@Res() response: Response): Promise<void> {
    const request = response.req;
    const kept = new URLSearchParams(parse(request.headers.cookie ?? '')[ATTEMPT_COOKIE]);
    const attempt = attemptSchema.safeParse(Object.fromEntries(kept)).data;
    response.clearCookie(ATTEMPT_COOKIE, cookieOptions(request));
    if (!attempt) return turnBack(response, 'failed');

    const member = await this.openId.finish(urlOn(request, request.originalUrl), attempt);
    if (typeof member === 'string') return turnBack(response, member);
    await this.sessions.admit(response, member, 'sign-in');
    response.redirect(attempt.returnTo);
  }
}
