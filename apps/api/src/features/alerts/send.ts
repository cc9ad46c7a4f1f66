import type { MailSettings, WebhookSettings } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { createHmac } from 'node:crypto';
import { hostname } from 'node:os';

/** An alert in plain words, in the plant's units and zone. It is also the webhook's body. */
export interface AlertMessage {
  id: string;
  plant: string;
  title: string;
  detail: string;
  path: string;
  isUrgent: boolean;
  raisedAt: Instant;
}

type MailSignIn =
  { user: string; pass?: string } | { type: 'OAuth2'; user: string; accessToken: string };

export const TIMEOUT_MS = 10_000;

export function reasonOf(error: unknown): string {
  const { message, cause } = error as Error;
  const reason = cause instanceof Error && cause.message ? cause.message : message;
  return reason.replace(/\p{Control}/gu, ' ').slice(0, 500);
}

export async function sendMail(
  mail: MailSettings,
  auth: MailSignIn | undefined,
  to: string,
  message: AlertMessage,
): Promise<void> {
  const { createTransport } = await import('nodemailer');
  const domain = mail.from.split('@')[1];
  const transport = createTransport({
    // With no full host name, Nodemailer would greet as [127.0.0.1], which Google refuses.
    name: hostname().includes('.') ? hostname() : domain,
    host: mail.host,
    port: mail.port,
    secure: mail.security === 'tls',
    requireTLS: mail.security === 'starttls',
    ignoreTLS: mail.security === 'none',
    auth,
    // Or a server that offers no sign-in would be sent the mail with the token untried.
    forceAuth: mail.signIn === 'microsoft',
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  await transport.sendMail({
    from: { name: 'Castbook', address: mail.from },
    to,
    // The same on a retry, so that a mail program shows it once.
    messageId: `<${message.id}@${domain}>`,
    subject: message.title,
    text: `${message.title}\n\n${message.detail}\n\nOpen Alerts in Castbook at ${message.plant}.\n`,
  });
}

/** The time is signed with the body, so that a receiver can turn away a call that is replayed. */
export async function callWebhook(
  webhook: WebhookSettings,
  message: AlertMessage,
  now: Date,
): Promise<void> {
  const body = JSON.stringify(message);
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const signature = createHmac('sha256', webhook.secret)
    .update(`${timestamp}.${body}`)
    .digest('hex');
  const response = await fetch(webhook.url, {
    method: 'POST',
    body,
    headers: {
      'content-type': 'application/json',
      'x-castbook-timestamp': timestamp,
      'x-castbook-signature': `sha256=${signature}`,
    },
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  await response.body?.cancel();
  if (!response.ok) throw new Error(`The webhook answered with status ${response.status}.`);
}
