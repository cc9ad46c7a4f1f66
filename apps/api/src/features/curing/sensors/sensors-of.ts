import type { SentReading } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { sensorKind } from '@castbook/records';
import type { Queries } from '../../../platform/database/database';

export interface NamedSensor {
  id: string;
  name: string;
}

export function sensorsOf(db: Queries, plantId: string): Promise<NamedSensor[]> {
  const where = { plantId, kind: sensorKind.name };
  return db.definition.findMany({
    where,
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
}

/** Refuses a reading that names none of `owner`'s sensors. */
export function withSensorIds(
  sent: SentReading[],
  sensors: NamedSensor[],
  owner: string,
): (SentReading & { sensorId: string })[] {
  const idByName = new Map(
    sensors.flatMap(({ id, name }) => [
      [name.toLowerCase(), id],
      [id, id],
    ]),
  );
  return sent.map((reading, index) => {
    const sensorId = idByName.get(reading.sensor.toLowerCase());
    if (sensorId) return { ...reading, sensorId };
    const message = `${owner} has no sensor called "${reading.sensor}".`;
    throw new Refusal(`readings.${index}.sensor`, message);
  });
}
