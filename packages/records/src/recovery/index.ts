import { lockoutResetSchema, restoreSchema } from '@castbook/contracts';
import { definitionKind, type Feature } from '../core';

/** Explains why a checkpoint taken after the backup no longer matches. */
export const restoreKind = definitionKind({
  name: 'restore',
  title: 'Restore from a backup',
  plural: 'Restores',
  permission: 'administer',
  schema: restoreSchema,
  nameOf: ({ restoredAt }) => `Restored at ${restoredAt}`,
});

export const lockoutResetKind = definitionKind({
  name: 'lockout-reset',
  title: 'Password reset at the server',
  plural: 'Password resets at the server',
  permission: 'administer',
  schema: lockoutResetSchema,
  nameOf: ({ login, resetAt }) => `${login} at ${resetAt}`,
});

export const recoveryFeature: Feature = { kinds: [restoreKind, lockoutResetKind] };
