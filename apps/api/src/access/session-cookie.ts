import { parse } from 'cookie';
import type { Request, Response } from 'express';

export const SESSION_COOKIE = 'castbook_session';

export interface OpenedSession {
  token: string;
  expiresAt: Date;
}

export function sessionTokenOf(request: Request): string | undefined {
  return parse(request.headers.cookie ?? '')[SESSION_COOKIE];
}

export function setSessionCookie(response: Response, { token, expiresAt }: OpenedSession): void {
  response.cookie(SESSION_COOKIE, token, {
    httpOnly: true,
    sameSite: 'lax',
    secure: response.req.secure,
    expires: expiresAt,
  });
}
