import { randomUUID } from 'node:crypto';
import type {
  Actor,
  LiveReadings,
  LiveSensor,
  PlantSettings,
  UnsealedReadings,
} from '@castbook/contracts';
import {
  cureLogKind,
  liveSensorKind,
  liveSensorOf,
  packReadings,
  placedAt,
  type PourFile,
  pulledOutAt,
  releasedAt,
} from '@castbook/records';
import { Prisma, type Queries } from '../platform/database/database';
import type { LedgerTransaction } from './ledger-transaction';

export interface Waiting extends UnsealedReadings {
  /** When the one that has waited longest arrived. */
  since: Date;
}

interface Gathered {
  sensorId: string;
  times: number[];
  temperatures: number[];
  since: Date;
}

const GATHERED = Prisma.sql`"sensorId", min("receivedAt") AS since,
  array_agg((extract(epoch FROM at) * 1000)::float8 ORDER BY at, temperature) AS times,
  array_agg(temperature ORDER BY at, temperature) AS temperatures`;

function waitingFrom({ sensorId, times, temperatures, since }: Gathered): Waiting {
  return { sensorId, since, readings: packReadings('F', times, temperatures) };
}

export function liveSensorsOf(file: PourFile): LiveSensor[] {
  return file.current(liveSensorKind).map(({ body }) => body.data);
}

/** The readings of the pour's sensors, from its own hours, that its ledger lacks. */
function unsealedIn(file: PourFile): Prisma.Sql | undefined {
  const placed = placedAt(file);
  const sensors = liveSensorsOf(file);
  if (!placed || sensors.length === 0) return undefined;
  const windows = sensors.map(({ sensorId, channel, since = placed }) => {
    const from = since > placed ? since : placed;
    const to = pulledOutAt(file, channel) ?? releasedAt(file) ?? 'infinity';
    return Prisma.sql`("sensorId" = ${sensorId}::uuid
      AND at BETWEEN ${from}::text::timestamptz AND ${to}::text::timestamptz)`;
  });
  return Prisma.sql`(${Prisma.join(windows, ' OR ')}) AND ${file.id}::uuid <> ALL ("sealedIn")`;
}

export async function waitingFor(db: Queries, file: PourFile): Promise<Waiting[]> {
  const unsealed = unsealedIn(file);
  if (!unsealed) return [];
  const rows = await db.$queryRaw<Gathered[]>`
    SELECT ${GATHERED} FROM "SensorReading" WHERE ${unsealed} GROUP BY "sensorId"`;
  return rows.map(waitingFrom);
}

export async function latestOf(db: Queries, file: PourFile): Promise<LiveReadings['latest']> {
  const latest: LiveReadings['latest'] = [];
  for (const { sensorId } of liveSensorsOf(file)) {
    const row = await db.sensorReading.findFirst({ where: { sensorId }, orderBy: { at: 'desc' } });
    if (row) latest.push({ sensorId, at: row.at.toISOString(), temperature: row.temperature });
  }
  return latest;
}

/** The author of sealed readings, which no person entered. */
export function liveSensorsAt(plant: PlantSettings): Actor {
  const { id, units } = plant;
  return { id, name: 'Live sensors', role: 'technician', units, plant, projectIds: null };
}

/** Writes all that waits for a pour as one record. Marking and reading are one statement, so none slips between. */
export async function sealReadings(ledger: LedgerTransaction, pourId: string): Promise<void> {
  const { db, attachments } = ledger;
  const file = await ledger.file(pourId);
  const unsealed = unsealedIn(file);
  if (!unsealed) return;
  const rows = await db.$queryRaw<Gathered[]>`
    WITH sealed AS (
      UPDATE "SensorReading" SET "sealedIn" = "sealedIn" || ${pourId}::uuid WHERE ${unsealed} RETURNING *
    ) SELECT ${GATHERED} FROM sealed GROUP BY "sensorId"`;

  const channels: object[] = [];
  for (const { sensorId, readings } of rows.map(waitingFrom)) {
    const { channel, placement } = liveSensorOf(file, sensorId) ?? {};
    const json = Buffer.from(JSON.stringify(readings));
    const { hash } = await attachments.store(file.plant.id, json, 'application/json', db);
    channels.push({ channel, placement, sensorId, readings: hash });
  }
  if (channels.length === 0) return;
  const entry = {
    id: randomUUID(),
    kind: cureLogKind.name,
    pourId,
    data: { source: 'live', channels },
  };
  await ledger.add(entry, liveSensorsAt(file.plant));
}
