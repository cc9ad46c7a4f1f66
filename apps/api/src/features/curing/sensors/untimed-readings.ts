import type { SentReading, UntimedCause, UntimedListing } from '@castbook/contracts';
import { DAY_MS, say } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../../platform/clock';
import { Database } from '../../../platform/database/database';
import { Alerts } from '../../alerts/alerts';
import { sensorsOf, withSensorIds } from './sensors-of';

const LISTED_MS = 14 * DAY_MS;

/** Keeps a tally of the readings that were refused because nobody can say when they were taken. */
@Injectable()
export class UntimedReadings {
  constructor(
    private readonly database: Database,
    private readonly alerts: Alerts,
    private readonly clock: Clock,
  ) {}

  async refuse(plantId: string, sent: SentReading[], cause: UntimedCause): Promise<void> {
    const readings = withSensorIds(sent, await sensorsOf(this.database, plantId), 'The plant');
    const now = this.clock.now().toISOString();
    const day = now.slice(0, 'yyyy-mm-dd'.length);
    const hour = now.slice(0, 'yyyy-mm-ddThh'.length);
    const rows = readings.map(({ sensorId, temperature }) => ({
      sensorId,
      lowest: temperature.value,
    }));
    await this.database.$transaction(async (db) => {
      await db.$executeRaw`
        INSERT INTO "UntimedTally" AS tally
          ("sensorId", day, cause, count, lowest, highest, "lastArrivedAt")
        SELECT "sensorId", ${day}::date, ${cause}, count(*), min(lowest), max(lowest), ${now}::timestamptz
        FROM json_populate_recordset(null::"UntimedTally", ${JSON.stringify(rows)}::json)
        GROUP BY 1
        ON CONFLICT ("sensorId", day, cause) DO UPDATE SET
          count = tally.count + excluded.count,
          lowest = least(tally.lowest, excluded.lowest),
          highest = greatest(tally.highest, excluded.highest),
          "lastArrivedAt" = excluded."lastArrivedAt"`;
      // A retained message comes again at every connection, and was most likely taken when it was new.
      if (cause === 'retained') return;
      await this.alerts.raise(
        {
          plantId,
          key: `untimed:${hour}`,
          title: 'Sensor readings with no time were refused',
          detail: say`They waited at the MQTT broker, so nobody can tell when they were taken, and no cure includes them. An administrator can see the lowest and highest under Live sensors, and an engineer should compare those with the cure’s limits. Set each sensor to send the time with its readings.`,
          href: '/settings/live-sensors/',
          roles: ['administrator', 'engineer'],
        },
        db,
      );
    });
  }

  /** The newest day first. */
  async list(plantId: string): Promise<UntimedListing[]> {
    const sensors = await sensorsOf(this.database, plantId);
    const names = new Map(sensors.map(({ id, name }) => [id, name]));
    const since = new Date(this.clock.now().getTime() - LISTED_MS);
    const rows = await this.database.untimedTally.findMany({
      where: { sensorId: { in: [...names.keys()] }, lastArrivedAt: { gt: since } },
      orderBy: [{ day: 'desc' }, { sensorId: 'asc' }],
    });
    return rows.map(({ sensorId, cause, count, lowest, highest, lastArrivedAt }) => ({
      sensor: names.get(sensorId) ?? sensorId,
      cause: cause as UntimedCause,
      ...{ count, lowest, highest },
      lastArrivedAt: lastArrivedAt.toISOString(),
    }));
  }
}
