import { randomUUID } from 'node:crypto';
import {
  type Actor,
  type IssuedTabletKey,
  may,
  notFound,
  type Role,
  type TabletKeyListing,
  type TabletKeyRequest,
} from '@castbook/contracts';
import { DAY_MS, type UnitSystem } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database, type Prisma } from '../../platform/database/database';
import type { TabletKey } from '../../platform/database/generated/client';
import { newToken, sha256 } from '../../platform/hash';
import { inForce } from '../people/memberships';

/** Counted from the last time that its holder used the tablet with a password sign-in. */
const KEY_LIFE_MS = 90 * DAY_MS;

function stampOf(user: { passwordHash: string | null }): string {
  return sha256(user.passwordHash ?? '');
}

/** A key says who wrote an entry. It signs nobody in, and is taken only beside someone's sign-in. */
@Injectable()
export class TabletKeys {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async issue(actor: Actor, { device, key: held }: TabletKeyRequest): Promise<IssuedTabletKey> {
    const renewedAt = this.clock.now();
    const own = held && (await this.own(actor, held));
    if (own) {
      await this.database.tabletKey.update({ where: { id: own.id }, data: { device, renewedAt } });
      return { key: held, hasPin: own.pinHash !== null };
    }

    const key = newToken();
    const user = await this.database.user.findUniqueOrThrow({ where: { id: actor.id } });
    const holder = { userId: actor.id, plantId: actor.plant.id };
    const replaced = [
      { tokenHash: sha256(held ?? '') },
      { renewedAt: { lte: this.oldestInForce() } },
    ];
    await this.database.tabletKey.deleteMany({ where: { ...holder, OR: replaced } });
    const secrets = { tokenHash: sha256(key), passwordStamp: stampOf(user) };
    await this.database.tabletKey.create({
      data: { id: randomUUID(), ...holder, ...secrets, device, renewedAt },
    });
    return { key, hasPin: false };
  }

  /** Read afresh each time, so that a key ends with its holder's access, role or password. */
  async find(key: string): Promise<{ row: TabletKey; holder: Actor } | undefined> {
    const row = await this.database.tabletKey.findUnique({
      where: { tokenHash: sha256(key), renewedAt: { gt: this.oldestInForce() } },
    });
    if (!row) return undefined;
    const membership = await this.database.membership.findUnique({
      where: {
        userId_plantId: { userId: row.userId, plantId: row.plantId },
        AND: inForce(this.clock.now()),
      },
      include: { user: true, plant: true },
    });
    if (!membership) return undefined;

    const { user } = membership;
    const role = membership.role as Role;
    if (!may(role, 'measure') || stampOf(user) !== row.passwordStamp) return undefined;
    const { id, name, timeZone, units, isSample } = membership.plant;
    const plant = { id, name, timeZone, units: units as UnitSystem, isSample };
    const person = { id: user.id, name: user.name, units: (user.units ?? units) as UnitSystem };
    return { row, holder: { ...person, role, plant, projectIds: null } };
  }

  async own(actor: Actor, key: string): Promise<TabletKey | undefined> {
    const { row } = (await this.find(key)) ?? {};
    return row?.userId === actor.id && row.plantId === actor.plant.id ? row : undefined;
  }

  async list(actor: Actor): Promise<TabletKeyListing[]> {
    const rows = await this.database.tabletKey.findMany({
      where: { ...this.revocableBy(actor), renewedAt: { gt: this.oldestInForce() } },
      orderBy: { renewedAt: 'desc' },
    });
    const users = await this.database.user.findMany({
      where: { id: { in: rows.map((row) => row.userId) } },
    });
    return rows.flatMap(({ id, userId, device, pinHash, renewedAt, passwordStamp }) => {
      const user = users.find((each) => each.id === userId);
      if (!user || stampOf(user) !== passwordStamp) return [];
      const hasPin = pinHash !== null;
      return { id, person: user.name, device, hasPin, renewedAt: renewedAt.toISOString() };
    });
  }

  async revoke(actor: Actor, id: string): Promise<void> {
    const row = await this.database.tabletKey.findFirst({
      where: { ...this.revocableBy(actor), id },
    });
    if (!row) throw notFound('tablet');
    await this.database.session.deleteMany({ where: { tokenHash: row.sessionHash ?? '' } });
    await this.database.tabletKey.deleteMany({ where: { id } });
  }

  private revocableBy({ id, role, plant }: Actor): Prisma.TabletKeyWhereInput {
    return { plantId: plant.id, userId: may(role, 'administer') ? undefined : id };
  }

  private oldestInForce(): Date {
    return new Date(this.clock.now().getTime() - KEY_LIFE_MS);
  }
}
