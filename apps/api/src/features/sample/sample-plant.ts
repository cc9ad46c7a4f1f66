import type { Actor, Role } from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { People } from '../people/people';
import type { SampleStaff } from './desk';
import { makeSample, SAMPLE_SETTINGS } from './make-sample';

/** A synthetic plant to explore, with an account for each role. A server has at most one. */
@Injectable()
export class SamplePlant {
  /** How much of it this server has made, from 0 to 1. */
  progress = 0;
  private making?: Promise<SampleStaff>;

  constructor(
    private readonly database: Database,
    private readonly people: People,
    private readonly clock: Clock,
  ) {}

  /** Makes the plant if there is none. Calls that overlap, on any instance, wait for the first. */
  ensure(): Promise<SampleStaff> {
    this.making ??= this.database
      .$transaction(async (db) => {
        await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('sample plant'))`;
        if (await db.plant.findFirst({ where: { isSample: true } })) return;
        const now = this.clock.now().toISOString();
        await makeSample(db, this.people, now, (share) => (this.progress = share));
      })
      .then(() => this.staff())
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
      units: SAMPLE_SETTINGS.units,
      plant: { id: plantId, ...SAMPLE_SETTINGS },
      projectIds: role === 'inspector' ? projectIds : null,
    }));
    return Object.fromEntries(actors.map((actor) => [actor.role, actor])) as SampleStaff;
  }
}
