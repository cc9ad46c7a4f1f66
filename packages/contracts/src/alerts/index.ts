import type { Instant, Phrase } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, count, list, text, titled } from '../fields';

/** A server outside Castbook. Its password has a field of its own, so that it is never shown. */
export function addressField(
  title: string,
  schemes: string[],
  example: string,
  { help = `As in ${example}` } = {},
): z.ZodMiniString {
  const pattern = new RegExp(`^(${schemes.join('|')})://[^\\s/@?#]+([/?]\\S*)?$`);
  return text(title, { max: 2000, help }).check(
    z.refine(
      (typed) => pattern.test(typed) && z.url().safeParse(typed).success,
      `Give an address with no password in it, as in ${example}`,
    ),
  );
}

export function secretField(title: string): z.ZodMiniString {
  const help = 'Leave it empty to keep the one that is set.';
  return text(title, { max: 500 }).check(titled(title, { type: 'text', secret: true }, { help }));
}

export function isEmailAddress(typed: string): boolean {
  return z.email().safeParse(typed).success;
}

function emailField(title: string): z.ZodMiniString {
  return text(title).check(z.refine(isEmailAddress, 'This is not an e-mail address.'));
}

const SIGN_IN_NAMES = {
  password: 'A password, or no sign-in',
  microsoft: 'Microsoft 365 (OAuth)',
} as const;

/** Those of the mail settings that belong to one way of signing in. */
const MAIL_SIGN_IN_FIELDS = {
  password: ['password'],
  microsoft: ['tenant', 'clientId', 'clientSecret', 'tokenUrl'],
} as const;

/** The settings that belong to the other way of signing in. */
export function unusedMailFields({ signIn }: { signIn?: unknown }): string[] {
  return [...MAIL_SIGN_IN_FIELDS[signIn === 'microsoft' ? 'password' : 'microsoft']];
}

const mailFields = z.strictObject({
  host: text('Mail server').check(
    z.regex(/^[\w.:-]+$/, 'Give only its name, as in mail.example.com.'),
  ),
  port: count('Port', { min: 1, max: 65_535 }),
  security: choice('Encryption', { starttls: 'STARTTLS', tls: 'TLS', none: 'None' }),
  signIn: z.optional(choice('Sign in with', SIGN_IN_NAMES)),
  username: z.optional(text('User name')),
  password: z.optional(secretField('Password')),
  tenant: z.optional(
    text('Tenant ID').check(
      z.regex(/^[a-z\d][a-z\d.-]*$/i, 'Give the Directory (tenant) ID, or your company’s domain.'),
    ),
  ),
  clientId: z.optional(text('Client ID')),
  clientSecret: z.optional(secretField('Client secret')),
  tokenUrl: z.optional(
    addressField('Token address', ['https', 'http'], 'https://login.example.com/token', {
      help: 'Leave it empty to use Microsoft’s.',
    }),
  ),
  from: emailField('Sent from'),
  to: z.optional(
    list('Also send to', emailField('Address'), {
      max: 50,
      help: 'People who sign in with an e-mail address get the alerts for their role.',
    }),
  ),
});

export const mailSettingsSchema = mailFields.check(
  z.refine(({ signIn, tenant }) => signIn !== 'microsoft' || tenant, {
    path: ['tenant'],
    error: 'Give the Directory (tenant) ID of the app’s registration.',
  }),
  z.refine(({ signIn, clientId }) => signIn !== 'microsoft' || clientId, {
    path: ['clientId'],
    error: 'Give the Application (client) ID of the app’s registration.',
  }),
  z.refine(({ signIn, clientSecret }) => signIn !== undefined || !clientSecret, {
    path: ['signIn'],
    error: 'Choose Microsoft 365 to sign in with a client secret.',
  }),
);

export type MailSettings = z.output<typeof mailSettingsSchema>;

export const webhookSchema = z.strictObject({
  url: addressField('Webhook address', ['https', 'http'], 'https://example.com/castbook'),
});

export interface OutsideAddresses {
  mail?: Omit<MailSettings, 'password' | 'clientSecret'>;
  webhook?: { url: string };
  /** Each is off after a restore, until an administrator turns it on. */
  isMailPaused?: boolean;
  isWebhookPaused?: boolean;
  /** The newest that have not gone out. */
  undelivered: {
    id: string;
    title: string;
    raisedAt: Instant;
    to: string;
    attempts: number;
    error: string;
  }[];
}

export interface AlertListing {
  id: string;
  title: string;
  detail: Phrase;
  /** The page of the app where it is dealt with. */
  href: string;
  isUrgent: boolean;
  raisedAt: Instant;
  isNew: boolean;
}

export interface WebhookSettings {
  url: string;
  secret: string;
}
