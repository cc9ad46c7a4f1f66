import path from 'node:path';
import { type LogOptions, startServer } from '@castbook/api';
import { backupsDirOf, withDatabase } from '../database/with-database';
import { codeOf, CommandError, EXIT } from '../exit';
import { freePort } from '../free-port';
import { givenHttps, type HttpsOptions, ownHttps } from '../https/https-config';
import { WEB_ROOT } from '../paths';
import { announce } from './announce';
import { limitMemory } from './limit-memory';
import { openIdFrom } from './open-id-settings';

export interface ServeOptions extends HttpsOptions {
  data: string;
  host?: string;
  port: number;
  behindProxy?: boolean;
  backups?: string;
  keepBackups: number;
  wholeBackups?: boolean;
  uploadQuota?: number;
  storageQuota?: number;
  logLevel: LogOptions['level'];
}

function explainListening(error: unknown, host: string, port: number, option: string): unknown {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return new CommandError(
        `Port ${port} is in use. Castbook may be running already. If not, choose another ${option}.`,
      );
    case 'EACCES':
      return new CommandError(
        `This account may not use port ${port}. Choose a ${option} over 1023.`,
      );
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new CommandError(`${host} is not an address of this machine. Check --host.`);
    default:
      return error;
  }
}

async function checkPort(host: string, port: number, option: string): Promise<void> {
  await freePort(port, host).catch((error: unknown) => {
    throw explainListening(error, host, port, option);
  });
}

/** The listeners stay, because Ctrl+C under npm arrives twice and must not cut the stop short. */
function askedToStop(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

export async function serve(options: ServeOptions): Promise<void> {
  limitMemory();
  const { data, lan, host = lan ? '0.0.0.0' : '127.0.0.1', port, behindProxy } = options;
  const openId = openIdFrom(process.env);
  const given = await givenHttps(options);
  await checkPort(host, port, '--port');
  if (lan || given) {
    if (port !== 0 && port === options.httpsPort) {
      throw new CommandError('--port and --https-port must differ.');
    }
    await checkPort(host, options.httpsPort, '--https-port');
  }
  const backups = {
    folder: backupsDirOf(data, options.backups),
    keepDays: options.keepBackups,
    areWhole: options.wholeBackups,
  };
  const stopping = askedToStop();

  console.log(`Data folder: ${path.resolve(data)}`);
  console.log(`Backups: ${path.resolve(backups.folder)}`);
  console.log(process.env.DATABASE_URL ? 'Using DATABASE_URL...' : 'Starting the database...');
  await withDatabase(
    data,
    async (storage) => {
      const https = given ?? (lan ? await ownHttps(options, storage.keysDir) : undefined);
      const server = await startServer({
        ...storage,
        backups,
        uploadQuotaMb: options.uploadQuota,
        storageQuotaMb: options.storageQuota,
        host,
        port,
        behindProxy,
        https,
        openId,
        metricsToken: process.env.CASTBOOK_METRICS_TOKEN,
        log: { level: options.logLevel },
        webRoot: WEB_ROOT,
      });
      announce(server, { https, isPrivate: !options.host && !lan && !behindProxy });
      await stopping;
      console.log('Stopping...');
      await server.close();
    },
    { create: true, serving: true, backupsDir: backups.folder },
  );
  // A timer or socket that some library left open must not keep a stopped server alive.
  setTimeout(() => process.exit(EXIT.done), 1000).unref();
}
