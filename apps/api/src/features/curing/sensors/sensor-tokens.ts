import { randomUUID } from 'node:crypto';
import {
  type Actor,
  LIVE_LIMITS,
  type NewSensorToken,
  notFound,
  Problem,
  type SensorTokenListing,
} from '@castbook/contracts';
import { formatNumber, Refusal } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../../platform/clock';
import { Database } from '../../../platform/database/database';
import type { SensorToken } from '../../../platform/database/generated/client';
import { newToken, sha256 } from '../../../platform/hash';
import { sensorsOf } from './sensors-of';

/** A token sends readings for its own sensors, and can do nothing else. */
@Injectable()
export class SensorTokens {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async list({ plant }: Actor): Promise<SensorTokenListing[]> {
    const sensors = await sensorsOf(this.database, plant.id);
    const where = { plantId: plant.id };
    const tokens = await this.database.sensorToken.findMany({ where, orderBy: { name: 'asc' } });
    return tokens.map(({ id, name, sensorIds, lastUsedAt }) => ({
      id,
      name,
      sensors: sensors.filter((sensor) => sensorIds.includes(sensor.id)).map((each) => each.name),
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
    }));
  }

  /** The token is shown only now. */
  async issue({ plant }: Actor, wanted: NewSensorToken): Promise<{ id: string; token: string }> {
    const sensors = await sensorsOf(this.database, plant.id);
    const unknown = wanted.sensorIds.findIndex((id) => !sensors.some((each) => each.id === id));
    if (unknown >= 0) throw new Refusal(`sensorIds.${unknown}`, 'The plant has no such sensor.');

    const [id, token] = [randomUUID(), newToken()];
    const data = { ...wanted, id, plantId: plant.id, tokenHash: sha256(token) };
    await this.database.sensorToken.create({ data });
    return { id, token };
  }

  async revoke({ plant }: Actor, id: string): Promise<void> {
    const { count } = await this.database.sensorToken.deleteMany({
      where: { id, plantId: plant.id },
    });
    if (count === 0) throw notFound('token');
  }

  /** Checks an Authorization header, and counts the request against the token's limits on every server. */
  async admit(authorization: string | undefined, readings: number): Promise<SensorToken> {
    const secret = /^Bearer (\S+)$/i.exec(authorization ?? '')?.[1] ?? '';
    const now = this.clock.now();
    const [token] = await this.database.$queryRaw<SensorToken[]>`
      UPDATE "SensorToken" SET "lastUsedAt" = ${now},
        "requestsInMinute" = 1 + CASE WHEN "lastUsedAt" >= date_trunc('minute', ${now}::timestamptz)
          THEN "requestsInMinute" ELSE 0 END,
        "readingsInMinute" = ${readings} + CASE WHEN "lastUsedAt" >= date_trunc('minute', ${now}::timestamptz)
          THEN "readingsInMinute" ELSE 0 END
      WHERE "tokenHash" = ${sha256(secret)} RETURNING *`;
    if (!token)
      throw new Problem('signed-out', 'Send a sensor token, as "Authorization: Bearer TOKEN".');

    const { requestsPerMinute, readingsPerMinute } = LIVE_LIMITS;
    if (token.requestsInMinute > requestsPerMinute || token.readingsInMinute > readingsPerMinute) {
      const max = `${requestsPerMinute} requests and ${formatNumber(readingsPerMinute, 0)} readings`;
      throw new Problem(
        'throttled',
        `A token may send ${max} a minute. Send these again next minute.`,
      );
    }
    return token;
  }
}
