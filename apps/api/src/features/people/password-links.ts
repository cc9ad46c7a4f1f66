import {
  type LinkPurpose,
  type PasswordByLink,
  type PasswordLink,
  Problem,
} from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { hash } from '@node-rs/argon2';
import { Passwords } from '../../access/passwords';
import type { Member, SignedIn } from '../../access/sessions';
import { Clock } from '../../platform/clock';
import { Database, type Prisma, type Queries } from '../../platform/database/database';
import { newToken, sha256 } from '../../platform/hash';
import { belongsElsewhere } from './memberships';

const LINK_LIFE_MS = 7 * DAY_MS;

const WITH_NAMES = { membership: { include: { user: true, plant: true } } } as const;

type StoredLink = Prisma.PasswordLinkGetPayload<{ include: typeof WITH_NAMES }>;

export function spentLink(): Problem {
  return new Problem('forbidden', 'This link was used or has expired.');
}

/** One-time links, so that no administrator ever knows a person's password. */
@Injectable()
export class PasswordLinks {
  constructor(
    private readonly database: Database,
    private readonly passwords: Passwords,
    private readonly clock: Clock,
  ) {}

  async make(db: Queries, member: Member): Promise<PasswordLink> {
    const token = newToken();
    const expiresAt = new Date(this.clock.now().getTime() + LINK_LIFE_MS);
    await db.passwordLink.deleteMany({ where: member });
    await db.passwordLink.create({ data: { ...member, tokenHash: sha256(token), expiresAt } });
    return { path: `/welcome/#${token}`, expiresAt: expiresAt.toISOString() };
  }

  async describe(token: string, signedIn?: SignedIn): Promise<LinkPurpose> {
    const link = await this.find(token);
    const { user, plant } = link.membership;
    return {
      purpose: 'password',
      name: user.name,
      login: user.login,
      plantName: plant.name,
      needsCurrentPassword: await this.needsCurrentPassword(link, signedIn),
    };
  }

  /** Ends the person's every session, token and link, since another plant may have had a hand in them. */
  async use(
    { token, password, currentPassword }: PasswordByLink,
    signedIn?: SignedIn,
  ): Promise<Member> {
    const link = await this.find(token);
    const { userId, plantId, tokenHash } = link;
    if (await this.needsCurrentPassword(link, signedIn)) {
      await this.passwords.confirmFor(userId, currentPassword, 'currentPassword');
    }
    const passwordHash = await hash(password);

    await this.database.$transaction(async (db) => {
      const data = { passwordHash, openIdSubject: null, lastPlantId: plantId };
      await db.user.update({ where: { id: userId }, data });
      const { count } = await db.passwordLink.deleteMany({ where: { tokenHash } });
      if (count === 0) throw spentLink();
      await db.passwordLink.deleteMany({ where: { userId } });
      await db.session.deleteMany({ where: { userId } });
      await db.membership.updateMany({
        where: { userId, plantId, accepted: false },
        data: { accepted: true, active: true },
      });
    });
    return { userId, plantId };
  }

  /** One plant's link never opens an account that another plant relies on. */
  private async needsCurrentPassword(link: StoredLink, signedIn?: SignedIn): Promise<boolean> {
    const isOwner = signedIn?.actor.id === link.userId && signedIn.session.kind === 'sign-in';
    return !isOwner && belongsElsewhere(this.database, link.userId, link.plantId);
  }

  private async find(token: string): Promise<StoredLink> {
    const link = await this.database.passwordLink.findFirst({
      where: { tokenHash: sha256(token), expiresAt: { gt: this.clock.now() } },
      include: WITH_NAMES,
    });
    if (!link) throw spentLink();
    return link;
  }
}
