import type { Actor, ListedPerson, Person, StaffMember, Standing } from '@castbook/contracts';
import { personKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { elsewhereThan } from './memberships';

function standingOf(person: Person, hasArrived: boolean, now: Date): Standing {
  if (person.retired) return 'ended';
  if (person.expiresAt && new Date(person.expiresAt) <= now) return 'expired';
  return hasArrived ? 'active' : 'invited';
}

@Injectable()
export class PeopleList {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  staff({ plant }: Actor): Promise<StaffMember[]> {
    return this.database.$queryRaw`
      SELECT u.id, u.name, m.role FROM "Membership" m JOIN "User" u ON u.id = m."userId"
      WHERE m."plantId" = ${plant.id}::uuid AND m.role <> 'inspector'
        AND m.active AND (m."expiresAt" IS NULL OR m."expiresAt" > ${this.clock.now()})
      ORDER BY u.name`;
  }

  /** Everyone who has or had access, as the ledger last described them. */
  async everyone({ plant }: Actor): Promise<ListedPerson[]> {
    const plantId = plant.id;
    const definitions = await this.database.definition.findMany({
      where: { plantId, kind: personKind.name },
    });
    const people = definitions.map(({ data }) => data as Person);
    const memberships = await this.database.membership.findMany({
      where: { plantId },
      include: { user: { include: { memberships: { where: elsewhereThan(plantId) } } } },
      orderBy: { user: { name: 'asc' } },
    });
    const projects = await this.database.definition.findMany({
      where: { plantId, id: { in: memberships.flatMap(({ projectIds }) => projectIds) } },
      select: { id: true, name: true },
    });

    return memberships.flatMap(({ user, accepted, projectIds }) => {
      const person = people.find(({ userId }) => userId === user.id);
      if (!person) return [];
      const canSignIn = plant.isSample || Boolean(user.passwordHash ?? user.openIdSubject);
      return {
        ...person,
        projectIds,
        standing: standingOf(person, accepted && canSignIn, this.clock.now()),
        projects: projects.filter(({ id }) => projectIds.includes(id)),
        isShared: accepted && user.memberships.length > 0,
      };
    });
  }
}
