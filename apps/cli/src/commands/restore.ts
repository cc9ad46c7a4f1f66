import type { Command } from 'commander';
import { dataOption } from '../data-option';

export function addRestore(program: Command): void {
  program
    .command('restore')
    .description('restore a backup into a new data folder, and verify it')
    .argument('<file>', 'the backup')
    .addOption(dataOption())
    .action(async (file: string, { data }: { data: string }) => {
      const { restore } = await import('../backups/restore');
      await restore(file, data);
    });
}
