import type { Instant, UnitSystem } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, id, instant, text } from '../fields';
import { UNIT_SYSTEM_NAMES } from '../plant';
import { may, type Role, ROLE_NAMES } from '../roles';

/** Without `units`, the person follows the plant. */
export const unitsChoiceSchema = z.strictObject({
  units: z.optional(choice('Units', UNIT_SYSTEM_NAMES)),
});

export const plantChoiceSchema = z.strictObject({ plantId: id() });

export const newApiTokenSchema = z.strictObject({
  name: text('Name', { help: 'What will use it.' }),
  role: choice('Acts as', ROLE_NAMES),
  expiresAt: z.optional(instant('Ends', { help: 'In a year, if left out.' })),
});

export type UnitsChoice = z.output<typeof unitsChoiceSchema>;
export type PlantChoice = z.output<typeof plantChoiceSchema>;
export type NewApiToken = z.output<typeof newApiTokenSchema>;

/** The roles that a person's API token may take. A technician's permissions are all staff's. */
export function rolesWithin(role: Role): Role[] {
  return role !== 'technician' && may(role, 'measure') ? ['technician', role] : [role];
}

/** A `switch` was reached with no password, as by a PIN or in the sample plant. */
export type SessionKind = 'sign-in' | 'switch' | 'token';

export interface OwnAccount {
  login: string;
  hasPassword: boolean;
  units?: UnitSystem;
  sessionKind: SessionKind;
  plants: { id: string; name: string; role: Role }[];
}

export interface ListedSession {
  id: string;
  kind: SessionKind;
  /** A token's name, or a browser and its system. */
  name: string;
  /** Set for a token. */
  role?: Role;
  plantName: string;
  createdAt: Instant;
  expiresAt: Instant;
  isCurrent: boolean;
}

export interface MadeToken {
  id: string;
  token: string;
}
