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
