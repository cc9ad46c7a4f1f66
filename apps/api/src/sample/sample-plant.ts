import { randomUUID } from 'node:crypto';
import {
  ROLE_NAMES,
  type Actor,
  type NewPerson,
  type PlantSettings,
  type Role,
} from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import { Database } from '../database/database';
import { People } from '../people/people';
import { Plants } from '../people/plants';

export type SampleStaff = Record<Role, Actor>;

const SETTINGS: Omit<PlantSettings, 'id'> = {
  name: 'Sample plant (synthetic)',
  timeZone: 'America/Chicago',
  units: 'us',
  isSample: true,
};

const OTHER_ROLES: Role[] = ['engineer', 'technician', 'inspector'];

/** With no password, and under a domain that is reserved never to exist. */
function accountOf(role: Role): NewPerson {
  return {
    name: `Sample ${ROLE_NAMES[role].toLowerCase()}`,
    login: `${role}@sample.invalid`,
    role,
    projectIds: [],
  };
}

/** A synthetic plant to explore, with an account for each role. A server has at most one. */
@Injectable()
export class SamplePlant {
  private making?: Promise<SampleStaff>;

  constructor(
    private readonly database: Database,
    private readonly plants: Plants,
    private readonly people: People,
  ) {}

  /** Makes the plant if there is none. Calls that overlap, on any instance, wait for the first. */
  ensure(): Promise<SampleStaff> {
    this.making ??= this.database
      .$transaction(async (lock) => {
        await lock.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('sample plant'))`;
        if (!(await lock.plant.findFirst({ where: { isSample: true } }))) await this.make();
        return this.staff();
      })
      .finally(() => (this.making = undefined));
    return this.making;
  }

  async staff(): Promise<SampleStaff> {
    const memberships = await this.database.membership.findMany({
      where: { plant: { isSample: true } },
      include: { user: true },
    });
    const actors = memberships.map(({ user, plantId, role, projectIds }): Actor => ({
      id: user.id,
      name: user.name,
      role: role as Role,
      units: SETTINGS.units,
      plant: { id: plantId, ...SETTINGS },
      projectIds: role === 'inspector' ? projectIds : null,
    }));
    return Object.fromEntries(actors.map((actor) => [actor.role, actor])) as SampleStaff;
  }

  private async make(): Promise<void> {
    await this.plants.found(SETTINGS, accountOf('administrator'), async (ledger, { plant }) => {
      for (const role of OTHER_ROLES) {
        await this.people.join(ledger, plant.id, randomUUID(), accountOf(role));
      }
    });
  }
}
