import type { Command } from 'commander';
import { dataOption } from '../data-option';

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description('write the database, attachments and keys to one file, even while the plant runs')
    .addOption(dataOption())
    .requiredOption('--out <file>', 'the file to write, such as plant.tar.gz')
    .action(async ({ data, out }: { data: string; out: string }) => {
      const { backUp } = await import('../backups/back-up');
      await backUp(data, out);
    });
}
