import type { Command } from 'commander';
import type { RestoreOptions } from '../backups/restore';
import { dataOption } from '../data-option';

export function addRestore(program: Command): void {
  program
    .command('restore')
    .description('restore a backup into a new data folder, and verify it')
    .argument('<file>', 'the backup')
    .addOption(dataOption())
    .option(
      '--allow-missing-attachments',
      'restore the records even if photos and documents that were kept beside the backup are lost',
    )
    .action(async (file: string, options: RestoreOptions) => {
      const { restore } = await import('../backups/restore');
      await restore(file, options);
    });
}
