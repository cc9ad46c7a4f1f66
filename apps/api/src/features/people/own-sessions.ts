import { randomUUID } from 'node:crypto';
import {
  type Actor,
  type ListedSession,
  type MadeToken,
  type NewApiToken,
  notFound,
  type Role,
  ROLE_NAMES,
  rolesWithin,
  type SessionKind,
} from '@castbook/contracts';
import { DAY_MS, Refusal } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import type { CurrentSession } from '../../access/sessions';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { newToken, sha256 } from '../../platform/hash';
import { browserName } from './browser-name';

const USUAL_TOKEN_LIFE_MS = 365 * DAY_MS;

/** Lets a scanner of secrets know a token when it sees one. */
const TOKEN_PREFIX = 'castbook_';

/** A person's own browsers and API tokens. */
@Injectable()
export class OwnSessions {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async list(actor: Actor, current: CurrentSession): Promise<ListedSession[]> {
    const sessions = await this.database.session.findMany({
      where: { userId: actor.id, expiresAt: { gt: this.clock.now() } },
      include: { membership: { include: { plant: true } } },
      orderBy: { createdAt: 'desc' },
    });
    return sessions.map((session) => ({
      id: session.id,
      kind: session.kind as SessionKind,
      name: session.name ?? browserName(session.userAgent ?? ''),
      role: (session.role as Role | null) ?? undefined,
      plantName: session.membership.plant.name,
      createdAt: session.createdAt.toISOString(),
      expiresAt: session.expiresAt.toISOString(),
      isCurrent: session.id === current.id,
    }));
  }

  async revoke(actor: Actor, id: string): Promise<void> {
    const { count } = await this.database.session.deleteMany({ where: { id, userId: actor.id } });
    if (count === 0) throw notFound('session');
  }

  /** Only its hash is kept, so this is the one time that the token is seen. */
  async makeToken(actor: Actor, { name, role, ...asked }: NewApiToken): Promise<MadeToken> {
    if (!rolesWithin(actor.role).includes(role)) {
      throw new Refusal('role', `Your token cannot have the role ${ROLE_NAMES[role]}.`);
    }
    const now = this.clock.now();
    const expiresAt = new Date(asked.expiresAt ?? now.getTime() + USUAL_TOKEN_LIFE_MS);
    if (expiresAt <= now) throw new Refusal('expiresAt', 'This time has passed.');

    const id = randomUUID();
    const token = TOKEN_PREFIX + newToken();
    const holder = { userId: actor.id, plantId: actor.plant.id };
    await this.database.session.create({
      data: { id, ...holder, tokenHash: sha256(token), kind: 'token', name, role, expiresAt },
    });
    return { id, token };
  }
}
