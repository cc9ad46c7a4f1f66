import type { Command } from 'commander';
import type { AutostartOptions } from '../autostart/autostart';
import { dataOption } from '../data-option';

export function addAutostart(program: Command): void {
  program
    .command('autostart')
    .description('start Castbook now and with the computer, on Windows or macOS')
    .addOption(dataOption())
    .option('--lan', 'let tablets in, over HTTPS')
    .option('--remove', 'stop Castbook, and no longer start it with the computer')
    .option('--print', 'show the task or launchd file, and change nothing')
    .action(async (options: AutostartOptions) => {
      const { autostart } = await import('../autostart/autostart');
      await autostart(options);
    });
}
