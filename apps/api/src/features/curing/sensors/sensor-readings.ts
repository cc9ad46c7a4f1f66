import type { ReadingsReceipt, SentReading } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { SENSOR_CLOCK_ALLOWANCE_MS } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../../platform/clock';
import { Database } from '../../../platform/database/database';
import { CureWatch } from './cure-watch';
import { sensorsOf, withSensorIds } from './sensors-of';

/** Takes readings in, however they came. They are committed before they are acknowledged. */
@Injectable()
export class SensorReadings {
  constructor(
    private readonly database: Database,
    private readonly watch: CureWatch,
    private readonly clock: Clock,
  ) {}

  /** All of them, or none. `sensorIds` are the only sensors that the sender may speak for. */
  async receive(
    plantId: string,
    sent: SentReading[],
    sensorIds?: string[],
  ): Promise<ReadingsReceipt> {
    const sensors = await sensorsOf(this.database, plantId);
    const allowed = sensors.filter(({ id }) => sensorIds?.includes(id) ?? true);
    const readings = withSensorIds(sent, allowed, sensorIds ? 'This token' : 'The plant');
    const receivedAt = this.clock.now();

    const rows = readings.map(({ sensorId, at, temperature }, index) => {
      if (at && Date.parse(at) > receivedAt.getTime() + SENSOR_CLOCK_ALLOWANCE_MS) {
        throw new Refusal(
          `readings.${index}.at`,
          "This time is in the future. Check the sensor's clock.",
        );
      }
      return { sensorId, at: at ?? receivedAt, temperature: temperature.value };
    });
    const stored = await this.database.$executeRaw`
      INSERT INTO "SensorReading" ("sensorId", at, temperature, "receivedAt")
      SELECT "sensorId", at, temperature, ${receivedAt}
      FROM json_populate_recordset(null::"SensorReading", ${JSON.stringify(rows)}::json)
      ORDER BY 1, 2, 3 ON CONFLICT DO NOTHING`;

    if (stored > 0) await this.watch.heardFrom(plantId, rows);
    return { stored, repeated: sent.length - stored };
  }
}
