import type { Actor } from '@castbook/contracts';
import type { UnitSystem } from '@castbook/engine';
import type { Plant } from '../platform/database/generated/client';

/** Whoever can run commands on the server. They have no account, so the ledger names the place. */
export function operatorOf({ id, name, timeZone, isSample, ...plant }: Plant): Actor {
  const units = plant.units as UnitSystem;
  return {
    id: '00000000-0000-0000-0000-000000000000',
    name: 'Server command line',
    role: 'administrator',
    units,
    plant: { id, name, timeZone, units, isSample },
    projectIds: null,
  };
}
