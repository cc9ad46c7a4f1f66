import { randomUUID } from 'node:crypto';
import type { Actor } from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../clock';
import { Database } from '../database/database';
import { newToken, sha256 } from '../hash';
import type { OpenedSession } from './session-cookie';

const SESSION_LENGTH_MS = 14 * DAY_MS;

@Injectable()
export class Sessions {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async open(userId: string, plantId: string, userAgent?: string): Promise<OpenedSession> {
    const token = newToken();
    const expiresAt = new Date(this.clock.now().getTime() + SESSION_LENGTH_MS);
    await this.database.session.create({
      data: { id: randomUUID(), tokenHash: sha256(token), userId, plantId, userAgent, expiresAt },
    });
    return { token, expiresAt };
  }

  async close(token: string): Promise<void> {
    await this.database.session.deleteMany({ where: { tokenHash: sha256(token) } });
  }

  /** Read afresh for every request, so that a revoked session or role stops at once. */
  async actorOf(token: string): Promise<Actor | undefined> {
    const now = this.clock.now();
    const [actor] = await this.database.$queryRaw<Actor[]>`
      SELECT u.id, u.name, m.role, coalesce(u.units, p.units) AS units,
        CASE WHEN m.role = 'inspector' THEN coalesce(to_json(m."projectIds"), '[]') END AS "projectIds",
        json_build_object('id', p.id, 'name', p.name, 'timeZone', p."timeZone",
          'units', p.units, 'isSample', p."isSample") AS plant
      FROM "Session" s
      JOIN "Membership" m USING ("userId", "plantId")
      JOIN "User" u ON u.id = s."userId"
      JOIN "Plant" p ON p.id = s."plantId"
      WHERE s."tokenHash" = ${sha256(token)} AND s."expiresAt" > ${now}
        AND m.active AND (m."expiresAt" IS NULL OR m."expiresAt" > ${now})`;
    return actor;
  }
}
