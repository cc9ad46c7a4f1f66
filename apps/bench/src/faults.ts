// npm run faults -- [--kills 100] [--small-disk DIR]
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { checkLedger } from './faults/check-ledger';
import { workThrough } from './faults/crews';
import { Tally } from './faults/stubborn-client';
import { fillAndFreeDisk, killAtRandom } from './faults/troubles';
import { numberOption, runCommand, UsageError } from './support/command';
import { type Plant, withPlant } from './support/server';

const MAX_DISK_TO_FILL = 2 ** 30;

function refuseLargeDisk(folder: string): void {
  const disk = fs.existsSync(folder) ? fs.statfsSync(folder) : undefined;
  if (disk && disk.blocks * disk.bsize <= MAX_DISK_TO_FILL) return;
  throw new UsageError(
    '--small-disk must be a folder on a disk of at most 1 GB, since it is filled.',
  );
}

runCommand(async () => {
  const { values } = parseArgs({
    options: { kills: { type: 'string', default: '100' }, 'small-disk': { type: 'string' } },
  });
  const kills = numberOption('kills', values.kills, 1, 10_000);
  const parentDir = values['small-disk'];
  if (parentDir !== undefined) refuseLargeDisk(parentDir);

  const tally = new Tally();
  const run = async (plant: Plant): ReturnType<typeof checkLedger> => {
    await workThrough(plant, tally, () =>
      parentDir ? fillAndFreeDisk(plant.server, tally) : killAtRandom(plant.server, tally, kills),
    );
    return checkLedger(plant, tally);
  };
  const { verified, faults } = await withPlant(run, { parentDir });

  const { noAnswer, 503: unavailable, 507: diskFull } = tally.retries;
  console.log(
    `Sent again: ${noAnswer} unanswered, ${unavailable} after 503, ${diskFull} after 507.`,
  );
  console.log(`Acknowledged ${tally.acknowledged.size} records. Checked the ledger's ${verified}.`);
  console.log(faults.join('\n') || 'Each is there exactly once, and the ledger verifies.');
  if (faults.length > 0) process.exitCode = 1;
});
