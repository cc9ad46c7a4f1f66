import { setImmediate } from 'node:timers/promises';
import { HOUR_MS } from '@castbook/engine';
import { goodCure } from '@castbook/records/test/curing';
import { planPour } from '@castbook/records/test/planning';
import { sendLoggerFile } from '../../../api/test/logger-files';
import { inGroupsOf, progress, upTo } from '../support/measure';
import type { Plant } from '../support/server';

export interface LongCureFigures {
  readings: number;
  peakMegabytes?: number;
}

const READINGS = 1_000_000;
const INTERVAL_MS = 1000;
const ROWS_AT_ONCE = 10_000;
const SPIKE = 190;

/** One sensor, read every second. It fails once, since a failure takes the most work. Synthetic. */
async function csvOf(start: number, readings: number): Promise<string> {
  const lineOf = (row: number): string => {
    const at = new Date(start + row * INTERVAL_MS).toISOString().replace('.000', '');
    const usual = goodCure((row * INTERVAL_MS) / HOUR_MS) + Math.sin(row / 97) / 2;
    return `${at},${(row === Math.floor(readings / 2) ? SPIKE : usual).toFixed(1)}\n`;
  };
  let csv = 'Time,Sensor (°F)\n';
  for (const rows of inGroupsOf(ROWS_AT_ONCE, upTo(readings))) {
    csv += rows.map(lineOf).join('');
    // Lets the client notice which idle connections the server closes.
    await setImmediate();
  }
  return csv;
}

/** The server's memory when a million readings go to one channel, and are shown and printed. */
export async function measureLongCure(plant: Plant, scale: number): Promise<LongCureFigures> {
  const { technician, server } = plant;
  const readings = Math.ceil(scale * READINGS);
  const end = Math.floor(Date.now() / HOUR_MS) * HOUR_MS;
  const start = end - readings * INTERVAL_MS;
  const csv = await csvOf(start, readings);
  const { pourId, pieceIds } = await planPour(plant, { pieces: 1 });
  for (const [kind, at] of Object.entries({ placing: start, release: end })) {
    const measuredAt = new Date(at).toISOString();
    await technician.add(kind, { alreadyDone: true }, { pourId, measuredAt });
  }

  const channels = [{ column: 0, channel: 'Sensor', placement: 'concrete', pourIds: [pourId] }];
  const { body } = await sendLoggerFile(technician, 'import', csv, { channels });
  if (body.pours?.[0]?.added !== readings) throw new Error(`Not imported: ${JSON.stringify(body)}`);
  progress(`Imported them in ${server.peakMegabytes()} MB`);

  const pour = `/pours/${pourId}`;
  for (const path of [pour, `${pour}/reports/curing`, `/pieces/${pieceIds[0]}/reports/packet`]) {
    await technician.get(path);
    progress(`Read ${path} in ${server.peakMegabytes()} MB`);
  }
  return { readings, peakMegabytes: server.peakMegabytes() };
}
