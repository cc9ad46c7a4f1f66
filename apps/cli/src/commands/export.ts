import type { Command } from 'commander';
import type { ExportOptions } from '../audit/export-bundle';
import { dataOption } from '../data-option';

export function addExport(program: Command): void {
  program
    .command('export')
    .description("write a project's audit bundle, even while the plant runs")
    .addOption(dataOption())
    .requiredOption('--project <code>', "the project's code")
    .requiredOption('--out <file>', 'the zip file to write')
    .option('--plant <name>', 'which plant, if several have a project with this code')
    .action(async (options: ExportOptions) => {
      const { exportBundle } = await import('../audit/export-bundle');
      await exportBundle(options);
    });
}
