import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';
import { withClient } from '../../../cli/src/database/connect';
import { inParallel, sendOk, type Call, type Target } from '../support/load';
import { inGroupsOf, median, progress, rounded, secondsFor, upTo } from '../support/measure';
import type { Plant } from '../support/server';
import { asBatch, asTheyArrive, asWrite, readyToStress, STRANDS } from '../support/stressing';
import type { Reading } from '../support/stressing';

export interface Rate {
  perSecond: number;
  baselinePerSecond: number;
}

const BATCH = 200;
const READINGS_A_ROUND = 4800;
const WARM_UP_ROUNDS = 1;
const ROUNDS = 3;

async function withBareServer<Result>(
  databaseUrl: string,
  use: (bare: Target) => Promise<Result>,
): Promise<Result> {
  await withClient(databaseUrl, (db) =>
    db.query('CREATE SCHEMA bare; CREATE TABLE bare.measurement (id uuid PRIMARY KEY, data json)'),
  );
  const child = fork(path.join(__dirname, 'bare-server.js'), [databaseUrl]);
  try {
    const [port] = await once(child, 'message');
    return await use({ url: `http://127.0.0.1:${port}` });
  } finally {
    child.kill();
  }
}

async function perSecond(target: Target, calls: Call[], records: number): Promise<number> {
  return records / (await secondsFor(() => inParallel(calls, (call) => sendOk(target, call))));
}

/** A fast answer counts only if the record is there, with its verdict. */
async function checkJudged({ server }: Plant, readings: Reading[]): Promise<void> {
  const { rowCount } = await withClient(server.databaseUrl, (db) =>
    db.query(
      `SELECT FROM "LedgerEntry" WHERE id = ANY($1) AND body #>> '{judgement,verdict}' = 'pass'`,
      [readings.map(({ id }) => id)],
    ),
  );
  if (rowCount !== readings.length) throw new Error(`${rowCount} of ${readings.length} passed.`);
}

async function measure(
  plant: Plant,
  scale: number,
  callsFor: (pours: Reading[][]) => Call[],
): Promise<Rate> {
  return withBareServer(plant.server.databaseUrl, async (bare) => {
    const rounds: Rate[] = [];
    for (const round of upTo(WARM_UP_ROUNDS + ROUNDS)) {
      const pours = await readyToStress(plant, Math.ceil((scale * READINGS_A_ROUND) / STRANDS));
      const readings = pours.flat();
      const inserts = readings.map((reading) => asWrite({ ...reading, id: randomUUID() }));
      const rate = {
        baselinePerSecond: rounded(await perSecond(bare, inserts, readings.length)),
        perSecond: rounded(await perSecond(plant.technician, callsFor(pours), readings.length)),
      };
      await checkJudged(plant, readings);
      progress(`${rate.perSecond} a second, against ${rate.baselinePerSecond}`);
      if (round >= WARM_UP_ROUNDS) rounds.push(rate);
    }
    return {
      perSecond: median(rounds.map((each) => each.perSecond)),
      baselinePerSecond: median(rounds.map((each) => each.baselinePerSecond)),
    };
  });
}

export function measureWrite(plant: Plant, scale: number): Promise<Rate> {
  return measure(plant, scale, (pours) => asTheyArrive(pours).map(asWrite));
}

export function measureSync(plant: Plant, scale: number): Promise<Rate> {
  return measure(plant, scale, (pours) => inGroupsOf(BATCH, pours.flat()).map(asBatch));
}
