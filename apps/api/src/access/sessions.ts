import { randomUUID } from 'node:crypto';
import { type Actor, Problem, type Role, rolesWithin, type SessionKind } from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import DataLoader from 'dataloader';
import type { Request, Response } from 'express';
import { Clock } from '../platform/clock';
import { Database, Prisma } from '../platform/database/database';
import { newToken, sha256 } from '../platform/hash';
import {
  bearerTokenOf,
  type OpenedSession,
  sessionTokenOf,
  setSessionCookie,
} from './session-cookie';

const SESSION_LENGTH_MS = 14 * DAY_MS;

export interface CurrentSession {
  id: string;
  kind: SessionKind;
}

export interface SignedIn {
  actor: Actor;
  session: CurrentSession;
}

export interface Member {
  userId: string;
  plantId: string;
}

type Row = Actor & { sessionId: string; kind: SessionKind; tokenRole: Role | null };

@Injectable()
export class Sessions {
  /** Requests that arrive together share one statement. */
  private readonly rows = new DataLoader((hashes: readonly string[]) => this.lookUp(hashes), {
    cache: false,
    batchScheduleFn: setImmediate,
  });

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async open(
    userId: string,
    plantId: string,
    userAgent?: string,
    kind: SessionKind = 'switch',
  ): Promise<OpenedSession> {
    const token = newToken();
    const now = this.clock.now();
    const expiresAt = new Date(now.getTime() + SESSION_LENGTH_MS);
    const session = { id: randomUUID(), tokenHash: sha256(token), createdAt: now, expiresAt };
    await this.database.session.deleteMany({ where: { userId, expiresAt: { lte: now } } });
    await this.database.session.create({ data: { ...session, userId, plantId, userAgent, kind } });
    return { token, expiresAt };
  }

  /** Opens a session, and gives the browser its cookie. */
  async admit(response: Response, { userId, plantId }: Member, kind: SessionKind): Promise<Actor> {
    const session = await this.open(userId, plantId, response.req.headers['user-agent'], kind);
    const actor = await this.actorOf(session.token);
    if (!actor) throw new Problem('forbidden', 'Your access to this plant has ended.');
    setSessionCookie(response, session);
    return actor;
  }

  /** Turns a session to another plant or sample account, without making it last longer. */
  async move({ id }: CurrentSession, { userId, plantId }: Member): Promise<void> {
    await this.database.session.updateMany({ where: { id }, data: { userId, plantId } });
  }

  async close(token: string): Promise<void> {
    await this.database.session.deleteMany({ where: { tokenHash: sha256(token) } });
  }

  /** Who sent a request: by its API token if it has one, and otherwise by its cookie. */
  async of(request: Request): Promise<SignedIn | undefined> {
    const bearer = bearerTokenOf(request);
    const token = bearer ?? sessionTokenOf(request);
    return token ? this.find(token, bearer !== undefined) : undefined;
  }

  async actorOf(cookie: string): Promise<Actor | undefined> {
    return (await this.find(cookie, false))?.actor;
  }

  /** Nothing is cached, so a revoked session or role stops at once. */
  private async lookUp(hashes: readonly string[]): Promise<(Row | undefined)[]> {
    const now = this.clock.now();
    const rows = await this.database.queryDirectly<Row & { hash: string }>(Prisma.sql`
      -- prepared find-sessions
      SELECT s."tokenHash" AS hash, s.id AS "sessionId", s.kind, s.role AS "tokenRole",
        u.id, u.name, m.role, coalesce(u.units, p.units) AS units,
        CASE WHEN m.role = 'inspector' THEN coalesce(to_json(m."projectIds"), '[]') END AS "projectIds",
        json_build_object('id', p.id, 'name', p.name, 'timeZone', p."timeZone",
          'units', p.units, 'isSample', p."isSample") AS plant
      FROM "Session" s
      JOIN "Membership" m USING ("userId", "plantId")
      JOIN "User" u ON u.id = s."userId"
      JOIN "Plant" p ON p.id = s."plantId"
      WHERE s."tokenHash" = ANY (${hashes}::text[]) AND s."expiresAt" > ${now}
        AND m.active AND (m."expiresAt" IS NULL OR m."expiresAt" > ${now})`);
    const byHash = new Map(rows.map(({ hash, ...row }) => [hash, row]));
    return hashes.map((hash) => byHash.get(hash));
  }

  private async find(token: string, isApiToken: boolean): Promise<SignedIn | undefined> {
    const row = await this.rows.load(sha256(token));
    if (!row || (row.kind === 'token') !== isApiToken) return undefined;

    const { sessionId, kind, tokenRole, ...actor } = row;
    if (tokenRole && !rolesWithin(actor.role).includes(tokenRole)) return undefined;
    const byPin = (kind === 'switch' && tokenRole !== null) || undefined;
    return {
      actor: { ...actor, role: tokenRole ?? actor.role, byPin },
      session: { id: sessionId, kind },
    };
  }
}
