import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../paths';
import { withClient } from './connect';
import { EmbeddedDatabase } from './embedded-database';
import { migrate } from './migrate';

export interface ScratchDatabase {
  url: string;
  /** Where to connect in order to copy or drop it. */
  serverUrl: string;
  /** Drops it, and every database whose name begins with its name. */
  close(): Promise<void>;
}

/** One folder for each checkout, so the next run takes over a server that a killed run left. */
function scratchFolder(): string {
  const key = createHash('sha256').update(`${process.getuid?.()} ${ROOT}`).digest('hex');
  return path.join(os.tmpdir(), `castbook-scratch-${key.slice(0, 12)}`);
}

function dropDatabases(serverUrl: string, prefix: string): Promise<void> {
  return withClient(serverUrl, async (client) => {
    const { rows } = await client.query<{ datname: string }>(
      'SELECT datname FROM pg_database WHERE starts_with(datname, $1)',
      [prefix],
    );
    for (const { datname } of rows) await client.query(`DROP DATABASE ${datname} WITH (FORCE)`);
  });
}

/** A new, migrated database for tests and schema diffs: on DATABASE_URL's server, or on its own. */
export async function createScratchDatabase(): Promise<ScratchDatabase> {
  const external = process.env.DATABASE_URL;
  const folder = scratchFolder();
  const embedded = external ? undefined : await EmbeddedDatabase.open(folder, { durable: false });
  const serverUrl = embedded?.url ?? String(external);
  const name = `castbook_test_${randomBytes(4).toString('hex')}`;
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;

  async function close(): Promise<void> {
    await dropDatabases(serverUrl, name);
    if (await embedded?.close()) fs.rmSync(folder, { recursive: true, force: true });
  }

  try {
    await withClient(serverUrl, (client) => client.query(`CREATE DATABASE ${name}`));
    await migrate(url);
  } catch (error) {
    await close();
    throw error;
  }
  return { url, serverUrl, close };
}
