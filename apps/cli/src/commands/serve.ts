import { InvalidArgumentError, Option, type Command } from 'commander';
import { dataOption } from '../data-option';
import type { ServeOptions } from '../serve/serve';

function wholeNumberUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Use a whole number from 0 to ${most}.`);
  };
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('start the database, the API and the app')
    .addOption(dataOption())
    .addOption(
      new Option('--port <number>', 'the port to listen on')
        .env('CASTBOOK_PORT')
        .argParser(wholeNumberUpTo(65535))
        .default(3000),
    )
    .addOption(
      new Option('--host <address>', 'the address to listen on; 0.0.0.0 lets other devices in')
        .env('CASTBOOK_HOST')
        .default('127.0.0.1'),
    )
    .option('--behind-proxy', 'trust the forwarding headers of one reverse proxy')
    .addOption(
      new Option('--backups <dir>', 'where backups go (default: "backups" in the data folder)').env(
        'CASTBOOK_BACKUPS',
      ),
    )
    .addOption(
      new Option('--keep-backups <days>', 'how many nightly backups to keep; 0 makes none')
        .env('CASTBOOK_KEEP_BACKUPS')
        .argParser(wholeNumberUpTo(3650))
        .default(14),
    )
    .addHelpText('after', '\nDATABASE_URL replaces the embedded PostgreSQL.')
    .action(async (options: ServeOptions) => {
      const { serve } = await import('../serve/serve');
      await serve(options);
    });
}
