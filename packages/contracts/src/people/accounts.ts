import * as z from 'zod';
import { choice, flag, id, instant, list, metaOf, reference, text } from '../fields';
import { plantSchema } from '../plant';
import { ROLE_NAMES, type Role } from '../roles';

const SHORTEST_PASSWORD = 10;

export function secret(title: string, help?: string): z.ZodString {
  return z
    .string()
    .min(1, 'This is required.')
    .max(200, 'Use at most 200 characters.')
    .meta(metaOf(title, { type: 'text', secret: true }, { help }));
}

export const loginField = text('E-mail or user name').toLowerCase();

export const newPasswordField = secret('Password', `At least ${SHORTEST_PASSWORD} characters.`).min(
  SHORTEST_PASSWORD,
  `Use at least ${SHORTEST_PASSWORD} characters.`,
);

export const signInSchema = z.strictObject({ login: loginField, password: secret('Password') });

export const firstAdministratorSchema = z.strictObject({
  name: text('Your name'),
  login: loginField,
  password: newPasswordField,
});

export const setUpSchema = z.strictObject({
  token: z.string().max(200),
  plant: plantSchema,
  administrator: firstAdministratorSchema,
});

/** What the ledger keeps of a person's place in a plant. It holds no secret. */
export const personSchema = z.strictObject({
  userId: id(),
  name: text('Name'),
  login: loginField,
  role: choice('Role', ROLE_NAMES),
  projectIds: list('Projects', reference('Project', 'project'), {
    help: 'An inspector sees only these.',
  }).default([]),
  expiresAt: instant('Access ends').optional(),
  retired: flag('No longer has access').optional(),
});

export const newPersonSchema = personSchema
  .omit({ userId: true, retired: true })
  .extend({ password: newPasswordField });

export type SignIn = z.output<typeof signInSchema>;
export type SetUp = z.output<typeof setUpSchema>;
export type NewPerson = z.output<typeof newPersonSchema>;

/** Someone who works at the plant today. */
export interface StaffMember {
  id: string;
  name: string;
  role: Role;
}
