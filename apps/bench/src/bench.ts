// npm run bench -- [--json] [--only write,sync] [--scale 0.1] [--profile DIR]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { measureBusyGrowth } from './speed/busy';
import { measureGrowth } from './speed/growth';
import { measureImport } from './speed/import';
import { measureLongCure } from './speed/long-cure';
import { describe, ratiosOf, type Figures } from './speed/report';
import { measureTablet } from './speed/tablet';
import { measureSync, measureWrite } from './speed/writes';
import { numberOption, runCommand, UsageError } from './support/command';
import { progress, rounded } from './support/measure';
import { withPlant, type Plant } from './support/server';

type Part = keyof Figures;

const PARTS: { [Name in Part]-?: (plant: Plant, scale: number) => Promise<Figures[Name]> } = {
  write: measureWrite,
  sync: measureSync,
  import: measureImport,
  longCure: measureLongCure,
  readGrowth: measureGrowth,
  busyGrowth: measureBusyGrowth,
  tablet: measureTablet,
};

const PART_NAMES = Object.keys(PARTS);

function partsIn(list: string): Part[] {
  const names = list.split(',');
  if (names.every((name) => PART_NAMES.includes(name))) return names as Part[];
  throw new UsageError(`--only takes some of ${PART_NAMES.join(',')}.`);
}

function machine(): object {
  return {
    processor: os.cpus()[0]?.model,
    cores: os.availableParallelism(),
    gigabytes: Math.round(os.totalmem() / 2 ** 30),
    node: process.version,
    loadAtStart: rounded(os.loadavg()[0] ?? 0),
  };
}

runCommand(async () => {
  const { values } = parseArgs({
    options: {
      json: { type: 'boolean' },
      only: { type: 'string', default: PART_NAMES.join(',') },
      scale: { type: 'string', default: '1' },
      profile: { type: 'string' },
    },
  });
  const scale = numberOption('scale', values.scale, 0.01, 10);
  const nodeFlags = values.profile ? ['--cpu-prof', `--cpu-prof-dir=${values.profile}`] : [];
  const conditions = { scale, machine: machine() };

  const figures: Figures = {};
  for (const part of partsIn(values.only)) {
    progress(`Measuring ${part}`);
    const measured = await withPlant<unknown>((plant) => PARTS[part](plant, scale), { nodeFlags });
    Object.assign(figures, { [part]: measured });
  }
  const result = { ratios: ratiosOf(figures), ...figures, ...conditions };
  console.log(values.json ? JSON.stringify(result, null, 2) : describe(figures));
});
