import type { Instant } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, flag, id, instant, list, reference, text, withDefault } from '../fields';
import { ROLE_NAMES, type Role } from '../roles';
import { loginField, newPasswordField } from './accounts';

/** What the ledger keeps of a person's place in a plant. It holds no secret. */
export const personSchema = z.strictObject({
  userId: id(),
  name: text('Name'),
  login: loginField,
  role: choice('Role', ROLE_NAMES),
  projectIds: withDefault(
    list('Projects', reference('Project', 'project'), { help: 'An inspector sees only these.' }),
    [],
  ),
  expiresAt: z.optional(instant('Access ends')),
  retired: z.optional(flag('No longer has access')),
});

export const invitationSchema = z.strictObject({
  projectId: reference('Project', 'project'),
  userId: id(),
  login: loginField,
  retired: flag('No longer invited'),
});

export type Invitation = z.output<typeof invitationSchema>;

/** Without a password, the answer carries a one-time link with which the person chooses one. */
export const newPersonSchema = z.extend(z.omit(personSchema, { userId: true, retired: true }), {
  password: z.optional(newPasswordField),
});

/** The whole of a person's place, as it is to be. A login never changes. */
export const personChangeSchema = z.omit(personSchema, { userId: true, login: true });

export type Person = z.output<typeof personSchema>;
export type NewPerson = z.output<typeof newPersonSchema>;
export type PersonChange = z.output<typeof personChangeSchema>;

export type Standing = 'active' | 'invited' | 'expired' | 'ended';

export interface ListedPerson extends Person {
  standing: Standing;
  projects: { id: string; name: string }[];
  /** The account belongs to another plant too, so this one cannot rename it or reset it. */
  isShared: boolean;
}

export interface PasswordLink {
  /** Follows the server's address. */
  path: string;
  expiresAt: Instant;
}

export interface AddedPerson {
  id: string;
  link?: PasswordLink;
}

/** Someone who works at the plant today. */
export interface StaffMember {
  id: string;
  name: string;
  role: Role;
}
