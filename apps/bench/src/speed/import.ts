import type { LoggerImport } from '@castbook/contracts';
import { DAY_MS, HOUR_MS } from '@castbook/engine';
import { goodCure } from '@castbook/records/test/curing';
import { planPour } from '@castbook/records/test/planning';
import { sendLoggerFile } from '../../../api/test/logger-files';
import { withClient } from '../../../cli/src/database/connect';
import { copyInto } from '../support/copy';
import { inParallel } from '../support/load';
import { median, progress, rounded, secondsFor, upTo } from '../support/measure';
import type { Plant } from '../support/server';
import type { Rate } from './writes';

export interface ImportFigures extends Rate {
  readings: number;
  pours: number;
  seconds: number;
  baselineSeconds: number;
  peakMegabytes?: number;
}

const READINGS = 1_000_000;
const BEDS = 4;
const CHANNELS_A_BED = 4;
const CHANNELS = upTo(BEDS * CHANNELS_A_BED);
const INTERVAL_MS = 30_000;
const ROWS_A_DAY = DAY_MS / INTERVAL_MS;
const ROUNDS = 3;

interface Row {
  at: string;
  temperatures: string[];
}

/** One logger that lay in every bed for some weeks, while each bed was cast daily. Synthetic. */
function loggedRows(start: number, days: number): Row[] {
  return upTo(days * ROWS_A_DAY).map((row) => {
    const cure = goodCure(((row % ROWS_A_DAY) * INTERVAL_MS) / HOUR_MS);
    const wander = (channel: number): number => channel / 10 + Math.sin(row / 97 + channel) / 2;
    return {
      at: new Date(start + row * INTERVAL_MS).toISOString().replace('.000', ''),
      temperatures: CHANNELS.map((channel) => (cure + wander(channel)).toFixed(1)),
    };
  });
}

function csvOf(rows: Row[]): Buffer {
  const header = ['Time', ...CHANNELS.map((channel) => `Sensor ${channel + 1} (°F)`)];
  const lines = [header, ...rows.map(({ at, temperatures }) => [at, ...temperatures])];
  return Buffer.from(lines.map((cells) => `${cells.join(',')}\n`).join(''));
}

function secondsToCopy({ server }: Plant, rows: Row[]): Promise<number> {
  const lines = rows.flatMap(({ at, temperatures }) =>
    temperatures.map((temperature, channel) => `${channel}\t${at}\t${temperature}\n`),
  );
  const text = Buffer.from(lines.join(''));
  return withClient(server.databaseUrl, async (db) => {
    await db.query(`CREATE SCHEMA bare; CREATE TABLE bare.reading
      (channel int, at timestamptz, temperature float8, PRIMARY KEY (channel, at))`);
    const seconds = await secondsFor(() => copyInto(db, 'bare.reading', [text]));
    await db.query('DROP SCHEMA bare CASCADE');
    return seconds;
  });
}

async function castDaily(plant: Plant, start: number, days: number): Promise<string[]> {
  const pourOn = async (day: number): Promise<string> => {
    const { pourId } = await planPour(plant, { pieces: 1 });
    const placed = start + day * DAY_MS;
    const times = { placing: placed, release: placed + DAY_MS - INTERVAL_MS };
    for (const [kind, at] of Object.entries(times)) {
      const measuredAt = new Date(at).toISOString();
      await plant.technician.add(kind, { alreadyDone: true }, { pourId, measuredAt });
    }
    return pourId;
  };
  return inParallel(upTo(days), pourOn, 2);
}

async function secondsToImport(plant: Plant, rows: Row[], start: number): Promise<number> {
  const days = rows.length / ROWS_A_DAY;
  const beds = await inParallel(upTo(BEDS), () => castDaily(plant, start, days));
  const channels = CHANNELS.map((column) => ({
    column,
    channel: `Sensor ${column + 1}`,
    placement: 'concrete',
    pourIds: beds[Math.floor(column / CHANNELS_A_BED)],
  }));
  const csv = csvOf(rows);

  return secondsFor(async () => {
    const { status, body } = await sendLoggerFile(plant.technician, 'import', csv, { channels });
    if (status >= 300) throw new Error(`The import failed: ${JSON.stringify(body)}`);
    const judged = (body as LoggerImport).pours.filter(({ verdict }) => verdict !== undefined);
    const added = judged.reduce((sum, pour) => sum + pour.added, 0);
    if (added !== rows.length * CHANNELS.length) throw new Error(`Only ${added} were judged.`);
  });
}

export async function measureImport(plant: Plant, scale: number): Promise<ImportFigures> {
  const days = Math.ceil((scale * READINGS) / (CHANNELS.length * ROWS_A_DAY));
  const today = Math.floor(Date.now() / DAY_MS) * DAY_MS;
  const [imports, copies]: [number[], number[]] = [[], []];
  for (const round of upTo(ROUNDS)) {
    const start = today - (round + 1) * days * DAY_MS;
    const rows = loggedRows(start, days);
    copies.push(rounded(await secondsToCopy(plant, rows)));
    imports.push(rounded(await secondsToImport(plant, rows, start)));
    progress(`${imports[round]} s, against ${copies[round]} s`);
  }
  const readings = days * ROWS_A_DAY * CHANNELS.length;
  return {
    readings,
    pours: days * BEDS,
    seconds: median(imports),
    baselineSeconds: median(copies),
    perSecond: rounded(readings / median(imports)),
    baselinePerSecond: rounded(readings / median(copies)),
    peakMegabytes: plant.server.peakMegabytes(),
  };
}
