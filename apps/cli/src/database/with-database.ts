import fs from 'node:fs';
import path from 'node:path';
import { CommandError, messageOf } from '../exit';
import { withClient } from './connect';
import { EmbeddedDatabase } from './embedded-database';
import { migrate } from './migrate';

/** Where everything that a plant owns is kept. */
export interface Storage {
  databaseUrl: string;
  keysDir: string;
}

export interface StorageOptions {
  /** Make the data folder if there is none. Otherwise a mistyped folder is refused. */
  create?: boolean;
  /** Be the folder's one server, and start its database again if it dies. */
  serving?: boolean;
}

async function checkReachable(databaseUrl: string): Promise<void> {
  try {
    await withClient(databaseUrl, (client) => client.query('SELECT 1'));
  } catch (error) {
    throw new CommandError(`The database in DATABASE_URL cannot be reached: ${messageOf(error)}`);
  }
}

function makeFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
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
  { create = false, serving = false }: StorageOptions = {},
): Promise<Result> {
  const external = process.env.DATABASE_URL;
  const folder = path.resolve(dataDir, 'database');
  if (external) await checkReachable(external);
  else if (!create && !fs.existsSync(folder)) {
    throw new CommandError(`There is no Castbook data in ${path.resolve(dataDir)}. Check --data.`);
  }
  makeFolder(path.resolve(dataDir));

  const embedded = external ? undefined : await EmbeddedDatabase.open(folder, { serving });
  try {
    const storage = {
      databaseUrl: embedded?.url ?? String(external),
      keysDir: path.resolve(dataDir, 'keys'),
    };
    await migrate(storage.databaseUrl);
    return await use(storage);
  } finally {
    await embedded?.close();
  }
}
