import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';

export const SESSION_COOKIE = 'castbook_session';

export interface OpenedSession {
  token: string;
  expiresAt: Date;
}

export function sessionTokenOf(request: Request): string | undefined {
  return parse(request.headers.cookie ?? '')[SESSION_COOKIE];
}

export function bearerTokenOf(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
}

/** Lax, so that a scanned label opens signed in. Secure over HTTPS, a trusted proxy's included. */
export function cookieOptions(request: Request): CookieOptions {
  return { httpOnly: true, sameSite: 'lax', secure: request.secure };
}

export function setSessionCookie(response: Response, { token, expiresAt }: OpenedSession): void {
  response.cookie(SESSION_COOKIE, token, { ...cookieOptions(response.req), expires: expiresAt });
}
