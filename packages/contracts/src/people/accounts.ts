import * as z from 'zod/mini';
import { choice, text, titled } from '../fields';
import { plantSchema } from '../plant';
import { ROLE_NAMES } from '../roles';

const MIN_PASSWORD_LENGTH = 10;

export function secret(title: string, help?: string): z.ZodMiniString {
  return z
    .string()
    .check(
      z.minLength(1, 'This is required.'),
      z.maxLength(200, 'Use at most 200 characters.'),
      titled(title, { type: 'text', secret: true }, { help }),
    );
}

function chosenPassword(title: string): z.ZodMiniString {
  const min = `${MIN_PASSWORD_LENGTH} characters.`;
  return secret(title, `At least ${min}`).check(
    z.minLength(MIN_PASSWORD_LENGTH, `Use at least ${min}`),
  );
}

export const loginField = text('E-mail or user name').check(z.toLowerCase());

export const newPasswordField = chosenPassword('Password');

export const signInSchema = z.strictObject({ login: loginField, password: secret('Password') });

export const firstAdministratorSchema = z.strictObject({
  name: text('Your name'),
  login: loginField,
  password: newPasswordField,
});

/** The secret of a one-time link: what follows its `#`. */
export const linkSchema = z.strictObject({ token: z.string().check(z.maxLength(200)) });

export const setUpSchema = z.extend(linkSchema, {
  plant: plantSchema,
  administrator: firstAdministratorSchema,
});

export const passwordChangeSchema = z.strictObject({
  currentPassword: z.optional(secret('Current password')),
  password: chosenPassword('New password'),
});

export const passwordByLinkSchema = z.extend(linkSchema, passwordChangeSchema.shape);

export const sampleRoleSchema = z.strictObject({ role: choice('Role', ROLE_NAMES) });

export type SignIn = z.output<typeof signInSchema>;
export type Link = z.output<typeof linkSchema>;
export type SetUp = z.output<typeof setUpSchema>;
export type PasswordChange = z.output<typeof passwordChangeSchema>;
export type PasswordByLink = z.output<typeof passwordByLinkSchema>;

/** What a one-time link is for. */
export type LinkPurpose =
  | { purpose: 'set-up' }
  | {
      purpose: 'password';
      name: string;
      login: string;
      plantName: string;
      /** The account belongs to another plant too, so the link alone does not open it. */
      needsCurrentPassword: boolean;
    };

export interface SignInOptions {
  /** False until a real plant exists. */
  isSetUp: boolean;
  /** The name of the OpenID Connect provider, if the server has one. */
  provider?: string;
}

/** Why a sign-in through the provider failed. The key comes back in the address, as `?sign-in=`. */
export const PROVIDER_FAILURES = {
  unreachable: 'The sign-in provider is not answering. Try again, or use your password.',
  failed: 'The sign-in was not completed. Try again.',
  unknown: 'That account has no access here. Ask your administrator to add it.',
} as const;

export type ProviderFailure = keyof typeof PROVIDER_FAILURES;
