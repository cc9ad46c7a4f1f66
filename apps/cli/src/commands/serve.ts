import { type Command, InvalidArgumentError, Option } from 'commander';
import { isIPv4 } from 'node:net';
import { dataOption } from '../data-option';
import { HOST_NAME } from '../https/server-names';
import { logToFile } from '../serve/log-to-file';
import type { ServeOptions } from '../serve/serve';
import { isSwitchedOn } from '../serve/switches';

const MAX_QUOTA_MB = 100_000_000;

function wholeNumberUpTo(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Use a whole number from 0 to ${max}.`);
  };
}

function checkedName(typed: string): string {
  const name = typed.toLowerCase();
  const isName = HOST_NAME.test(name) && !/^[\d.]+$/.test(name);
  if (isName || isIPv4(name)) return name;
  throw new InvalidArgumentError(
    'Use an IPv4 address, or a name with a dot, as in qc.plant.internal.',
  );
}

function addNames(typed: string, names: string[] = []): string[] {
  const added = typed.split(/[\s,]+/).filter(Boolean);
  return [...names, ...added.map(checkedName)];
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
      new Option(
        '--host <address>',
        'the address to listen on (default: 127.0.0.1, or all with --lan)',
      ).env('CASTBOOK_HOST'),
    )
    .option('--lan', 'let tablets in, over HTTPS (env: CASTBOOK_LAN=true)')
    .addOption(
      new Option('--https-port <number>', 'the port for HTTPS, with --lan or --cert')
        .env('CASTBOOK_HTTPS_PORT')
        .argParser(wholeNumberUpTo(65535))
        .default(3443),
    )
    .addOption(
      new Option('--name <name>', 'another name or address that tablets use; may be repeated')
        .env('CASTBOOK_NAMES')
        .argParser(addNames),
    )
    .addOption(
      new Option('--cert <file>', "the plant's own certificate and its chain, in PEM").env(
        'CASTBOOK_CERT',
      ),
    )
    .addOption(new Option('--key <file>', "that certificate's key, in PEM").env('CASTBOOK_KEY'))
    .option(
      '--behind-proxy',
      'trust the forwarding headers of one reverse proxy (env: CASTBOOK_BEHIND_PROXY=true)',
    )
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
    .option(
      '--whole-backups',
      'put every photo into every backup, so that each is one file (env: CASTBOOK_WHOLE_BACKUPS=true)',
    )
    .addOption(
      new Option(
        '--upload-quota <MB>',
        'what one person may upload in a day that no record names; 0 sets no limit (default: 500)',
      )
        .env('CASTBOOK_UPLOAD_QUOTA')
        .argParser(wholeNumberUpTo(MAX_QUOTA_MB)),
    )
    .addOption(
      new Option('--storage-quota <MB>', 'refuse uploads to a plant whose files take this much')
        .env('CASTBOOK_STORAGE_QUOTA')
        .argParser(wholeNumberUpTo(MAX_QUOTA_MB)),
    )
    .addOption(
      new Option('--log-level <level>', 'what goes to standard error; info adds every request')
        .env('CASTBOOK_LOG_LEVEL')
        .choices(['silent', 'error', 'warn', 'info', 'debug'])
        .default('warn'),
    )
    .addOption(
      new Option('--log-file <file>', 'append all output to this file instead').env(
        'CASTBOOK_LOG_FILE',
      ),
    )
    .addHelpText('after', '\nDATABASE_URL replaces the embedded PostgreSQL.')
    .action(async (options: ServeOptions & { logFile?: string }) => {
      if (options.logFile) logToFile(options.logFile);
      const { serve } = await import('../serve/serve');
      const lan = options.lan ?? isSwitchedOn(process.env, 'CASTBOOK_LAN');
      const behindProxy = options.behindProxy ?? isSwitchedOn(process.env, 'CASTBOOK_BEHIND_PROXY');
      const wholeBackups =
        options.wholeBackups ?? isSwitchedOn(process.env, 'CASTBOOK_WHOLE_BACKUPS');
      await serve({ ...options, lan, behindProxy, wholeBackups });
    });
}
