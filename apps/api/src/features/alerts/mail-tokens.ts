import type { MailSettings } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import * as z from 'zod/mini';
import { Clock } from '../../platform/clock';
import { reasonOf, TIMEOUT_MS } from './send';

const SCOPE = 'https://outlook.office365.com/.default';
const RENEW_EARLY_MS = 5 * MINUTE_MS;

const grantSchema = z.object({
  access_token: z.string().check(z.minLength(1)),
  expires_in: z.catch(z.coerce.number(), 0),
});

const refusalSchema = z.object({ error: z.string(), error_description: z.optional(z.string()) });

export function tokenUrlOf({
  tokenUrl,
  tenant,
}: Pick<MailSettings, 'tokenUrl' | 'tenant'>): string {
  return tokenUrl ?? `https://login.microsoftonline.com/${tenant}/oauth2/v2.0/token`;
}

/** OAuth 2.0's client credentials grant. */
async function requestToken(mail: MailSettings): Promise<z.output<typeof grantSchema>> {
  const { clientId = '', clientSecret = '' } = mail;
  const url = new URL(tokenUrlOf(mail));
  const response = await fetch(url, {
    method: 'POST',
    body: new URLSearchParams({
      grant_type: 'client_credentials',
      client_id: clientId,
      client_secret: clientSecret,
      scope: SCOPE,
    }),
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error) => {
    throw new Error(`${url.host} could not be reached for the sign-in: ${reasonOf(error)}`);
  });
  const answer: unknown = await response.json().catch(() => undefined);
  const grant = grantSchema.safeParse(answer).data;
  if (response.ok && grant) return grant;

  const refusal = refusalSchema.safeParse(answer).data;
  if (!refusal)
    throw new Error(`${url.host} answered with status ${response.status} and no token.`);
  const words = (refusal.error_description ?? refusal.error).replaceAll(clientSecret, '…');
  throw new Error(
    `Microsoft refused the sign-in. Check the tenant ID, the client ID and the client secret, which may have expired. It said: ${words.split(/\s*Trace ID:/)[0]}`,
  );
}

interface KeptToken {
  /** What it was asked for with, so that changed settings get a new one. */
  account: string;
  token: string;
  renewAt: number;
}

/** Each plant's access token for Microsoft 365, kept in memory until shortly before it expires. */
@Injectable()
export class MailTokens {
  private readonly kept = new Map<string, KeptToken>();

  constructor(private readonly clock: Clock) {}

  async get(plantId: string, mail: MailSettings): Promise<string> {
    const account = JSON.stringify([tokenUrlOf(mail), mail.clientId, mail.clientSecret]);
    const now = this.clock.now().getTime();
    const kept = this.kept.get(plantId);
    if (kept?.account === account && now < kept.renewAt) return kept.token;

    const { access_token: token, expires_in: seconds } = await requestToken(mail);
    this.kept.set(plantId, { account, token, renewAt: now + seconds * 1000 - RENEW_EARLY_MS });
    return token;
  }

  /** A token holds the permissions of the time when it was made, so a refused one is not tried again. */
  forget(plantId: string): void {
    this.kept.delete(plantId);
  }
}
