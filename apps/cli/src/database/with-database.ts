import fs from 'node:fs';
import path from 'node:path';
import { CommandError, messageOf } from '../exit';
import { makePrivate } from '../windows/account';
import { LOCKS, tryLock, withClient } from './connect';
import { EmbeddedDatabase } from './embedded-database';
import { migrate } from './migrate';
import { checkOwnPostgres, withUsualSslModes } from './own-postgres';

/** Where everything that a plant owns is kept. */
export interface Storage {
  databaseUrl: string;
  keysDir: string;
  backupPassphrase?: string;
}

export interface StorageOptions {
  /** Make the data folder if there is none. Otherwise a mistyped folder is refused. */
  create?: boolean;
  /** Be the folder's one server, and start its database again if it dies. */
  serving?: boolean;
  /** Leave the database at the version it has. */
  asItIs?: boolean;
  /** Where the backup before an upgrade goes. */
  backupsDir?: string;
}

export function backupsDirOf(dataDir: string, chosen = process.env.CASTBOOK_BACKUPS): string {
  return path.resolve(chosen || path.join(dataDir, 'backups'));
}

export function databaseDirOf(dataDir: string): string {
  return path.resolve(dataDir, 'database');
}

async function refuseWhileServed({ databaseUrl }: Storage): Promise<void> {
  if (await withClient(databaseUrl, (client) => tryLock(client, LOCKS.serving))) return;
  throw new CommandError('An older Castbook is running on this data. Stop it, then try again.');
}

async function backUpBeforeUpgrade(storage: Storage, backupsDir: string): Promise<void> {
  console.error('This data is from an older Castbook. Backing it up before the upgrade...');
  const { BackupFolder } = await import('@castbook/api');
  try {
    console.error(`Backed up to ${await new BackupFolder(backupsDir).add(storage, 'upgrade')}`);
  } catch (error) {
    throw new CommandError(`The backup failed, so nothing was upgraded: ${messageOf(error)}`);
  }
}

function makeFolder(folder: string): void {
  try {
    const isNew = fs.mkdirSync(folder, { recursive: true, mode: 0o700 }) !== undefined;
    if (isNew && process.platform === 'win32') makePrivate(folder);
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    throw new CommandError(`${folder} cannot be used as the data folder: ${messageOf(error)}`);
  }
}

/**
 * Runs `use` on a data folder's migrated database. That is DATABASE_URL if it is set, the running
 * server's if there is one, and otherwise one that is started for the purpose and stopped after.
 */
export async function withDatabase<Result>(
  dataDir: string,
  use: (storage: Storage) => Promise<Result>,
  { create = false, serving = false, asItIs = false, backupsDir }: StorageOptions = {},
): Promise<Result> {
  const external = process.env.DATABASE_URL && withUsualSslModes(process.env.DATABASE_URL);
  const folder = databaseDirOf(dataDir);
  if (external) await checkOwnPostgres(external, serving);
  else if (!create && !fs.existsSync(folder)) {
    throw new CommandError(`There is no Castbook data in ${path.resolve(dataDir)}. Check --data.`);
  }
  makeFolder(path.resolve(dataDir));

  const embedded = external ? undefined : await EmbeddedDatabase.open(folder, { serving });
  try {
    const storage = {
      databaseUrl: embedded?.url ?? String(external),
      keysDir: path.resolve(dataDir, 'keys'),
      backupPassphrase: process.env.CASTBOOK_BACKUP_PASSPHRASE,
    };
    const beforeUpgrade = async (): Promise<void> => {
      if (!serving) await refuseWhileServed(storage);
      await backUpBeforeUpgrade(storage, backupsDirOf(dataDir, backupsDir));
    };
    if (!asItIs) await migrate(storage.databaseUrl, { beforeUpgrade });
    return await use(storage);
  } finally {
    await embedded?.close();
  }
}
