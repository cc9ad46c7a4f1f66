import path from 'node:path';
import { startServer } from '@castbook/api';
import { backupsDirOf, withDatabase } from '../database/with-database';
import { codeOf, CommandError, EXIT } from '../exit';
import { freePort } from '../free-port';
import { WEB_ROOT } from '../paths';

export interface ServeOptions {
  data: string;
  host: string;
  port: number;
  behindProxy?: boolean;
  backups?: string;
  keepBackups: number;
}

function explainListening(error: unknown, { host, port }: ServeOptions): unknown {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return new CommandError(
        `Port ${port} is in use. Castbook may be running already. If not, choose another --port.`,
      );
    case 'EACCES':
      return new CommandError(`This account may not use port ${port}. Choose a --port over 1023.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new CommandError(`${host} is not an address of this machine. Check --host.`);
    default:
      return error;
  }
}

/** The listeners stay, because Ctrl+C under npm arrives twice and must not cut the stop short. */
function askedToStop(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

export async function serve(options: ServeOptions): Promise<void> {
  const { data, host, port, behindProxy } = options;
  await freePort(port, host).catch((error: unknown) => {
    throw explainListening(error, options);
  });
  const backups = { folder: backupsDirOf(data, options.backups), keepDays: options.keepBackups };
  const stopping = askedToStop();

  console.log(`Data folder: ${path.resolve(data)}`);
  console.log(process.env.DATABASE_URL ? 'Using DATABASE_URL...' : 'Starting the database...');
  await withDatabase(
    data,
    async (storage) => {
      const server = await startServer({
        ...storage,
        backups,
        host,
        port,
        behindProxy,
        webRoot: WEB_ROOT,
      });
      console.log(`\nCastbook is running at ${server.url}`);
      if (server.setupLink)
        console.log(`\nTo begin, open this one-time link:\n  ${server.setupLink}`);
      console.log('\nPress Ctrl+C to stop.');
      await stopping;
      console.log('Stopping...');
      await server.close();
    },
    { create: true, serving: true, backupsDir: backups.folder },
  );
  // A timer or socket that some library left open must not keep a stopped server alive.
  setTimeout(() => process.exit(EXIT.done), 1000).unref();
}
