import path from 'node:path';
import type { Command } from 'commander';
import { howToStart } from '../how-to-start';

export function addSample(program: Command): void {
  program
    .command('sample')
    .description('fill an empty data folder with a synthetic plant to explore')
    .requiredOption('--data <dir>', 'the folder to fill')
    .action(async ({ data }: { data: string }) => {
      const { fillWithSample } = await import('@castbook/api');
      const { withDatabase } = await import('../database/with-database');
      const folder = path.resolve(data);
      console.log('Entering seven weeks of synthetic pours. This can take a minute...');
      const isNew = await withDatabase(data, fillWithSample, { create: true });
      console.log(`The sample plant ${isNew ? 'is' : 'was already'} in ${folder}. To open it, run`);
      console.log(`  ${howToStart(`--data "${folder}"`)}`);
      console.log('then follow the link that it prints, and choose "Explore a sample plant".');
    });
}
