import {
  type Actor,
  notFound,
  type OwnAccount,
  type PasswordChange,
  type Role,
  type UnitsChoice,
} from '@castbook/contracts';
import type { UnitSystem } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { hash } from '@node-rs/argon2';
import { Passwords } from '../../access/passwords';
import { type CurrentSession, type Member, Sessions } from '../../access/sessions';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { inForce } from './memberships';

/** What a person keeps for themselves, across all their plants. */
@Injectable()
export class Accounts {
  constructor(
    private readonly database: Database,
    private readonly passwords: Passwords,
    private readonly sessions: Sessions,
    private readonly clock: Clock,
  ) {}

  async describe(actor: Actor, session: CurrentSession): Promise<OwnAccount> {
    const user = await this.database.user.findUniqueOrThrow({ where: { id: actor.id } });
    return {
      login: user.login,
      hasPassword: user.passwordHash !== null,
      units: (user.units as UnitSystem | null) ?? undefined,
      sessionKind: session.kind,
      plants: session.kind === 'sign-in' ? await this.plantsOf(actor.id) : [],
    };
  }

  /** The plant that a sign-in opens: the one used last. Undefined with no access to any. */
  async homeOf(userId: string): Promise<Member | undefined> {
    const { lastPlantId } = await this.database.user.findUniqueOrThrow({ where: { id: userId } });
    const plants = await this.plantsOf(userId);
    const plant = plants.find(({ id }) => id === lastPlantId) ?? plants[0];
    return plant && { userId, plantId: plant.id };
  }

  async switchPlant(
    { id: userId }: Actor,
    session: CurrentSession,
    plantId: string,
  ): Promise<void> {
    const plants = await this.plantsOf(userId);
    if (!plants.some(({ id }) => id === plantId)) throw notFound('plant');
    await this.sessions.move(session, { userId, plantId });
    await this.database.user.update({ where: { id: userId }, data: { lastPlantId: plantId } });
  }

  async chooseUnits({ id }: Actor, { units }: UnitsChoice): Promise<void> {
    await this.database.user.update({ where: { id }, data: { units: units ?? null } });
  }

  /** Signs the person out of every other browser. Their API tokens go on working. */
  async changePassword(
    actor: Actor,
    session: CurrentSession,
    change: PasswordChange,
  ): Promise<void> {
    const userId = actor.id;
    const user = await this.database.user.findUniqueOrThrow({ where: { id: userId } });
    if (user.passwordHash) {
      await this.passwords.confirmFor(userId, change.currentPassword, 'currentPassword');
    }
    const passwordHash = await hash(change.password);
    await this.database.$transaction(async (db) => {
      await db.user.update({ where: { id: userId }, data: { passwordHash } });
      await db.passwordLink.deleteMany({ where: { userId, membership: { accepted: true } } });
      await db.session.deleteMany({
        where: { userId, id: { not: session.id }, kind: { not: 'token' } },
      });
    });
  }

  /** Never the sample, which is reached only through the set-up link. */
  private async plantsOf(userId: string): Promise<OwnAccount['plants']> {
    const memberships = await this.database.membership.findMany({
      where: { userId, ...inForce(this.clock.now()), plant: { isSample: false } },
      include: { plant: true },
      orderBy: { plant: { createdAt: 'asc' } },
    });
    return memberships.map(({ plant: { id, name }, role }) => ({ id, name, role: role as Role }));
  }
}
