import { randomUUID } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { Client, escapeIdentifier } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { pack as createPack, type Pack } from 'tar-stream';
import { columnList, describeDatabase } from './catalogue';
import {
  type KeyFile,
  KEYS_FOLDER,
  MANIFEST_FILE,
  type RowCounts,
  ROWS_FILE,
  type Table,
  TABLES_FOLDER,
} from './manifest';
import { encrypted } from './passphrase';

/** A tar entry states its size first, so this much of a table is in memory at a time. */
const PART_BYTES = 4 * 1024 * 1024;
const OWNER_ONLY = 0o600;

export const PARTIAL_SUFFIX = '.partial';

export interface BackupSource {
  databaseUrl: string;
  keysDir: string;
  backupPassphrase?: string;
}

function add(pack: Pack, name: string, contents: Buffer | string): Promise<void> {
  return new Promise((resolve, reject) => {
    pack
      .entry({ name, mode: OWNER_ONLY }, contents, (error) => (error ? reject(error) : resolve()))
      .on('error', reject);
  });
}

async function readKeys(keysDir: string): Promise<KeyFile[]> {
  const keys: KeyFile[] = [];
  for (const name of existsSync(keysDir) ? await fs.readdir(keysDir, { recursive: true }) : []) {
    const file = path.join(keysDir, name);
    if (!(await fs.stat(file)).isFile()) continue;
    keys.push({ name: name.replaceAll(path.sep, '/'), bytes: await fs.readFile(file) });
  }
  return keys;
}

async function addTable(pack: Pack, client: Client, table: Table): Promise<number> {
  const select = `SELECT ${columnList(table)} FROM ${escapeIdentifier(table.name)}`;
  const copy = client.query(copyTo(`COPY (${select}) TO STDOUT`));
  let parts = 0;
  let held: Buffer[] = [];
  let heldBytes = 0;

  async function flush(): Promise<void> {
    parts += 1;
    const name = `${TABLES_FOLDER}${table.name}/${String(parts).padStart(6, '0')}`;
    await add(pack, name, Buffer.concat(held));
    held = [];
    heldBytes = 0;
  }

  for await (const chunk of copy as AsyncIterable<Buffer>) {
    held.push(chunk);
    heldBytes += chunk.length;
    if (heldBytes >= PART_BYTES) await flush();
  }
  await flush();
  const { rows } = await client.query<{ count: string }>(`SELECT count(*) FROM (${select}) rows`);
  return Number(rows[0]?.count);
}

async function addEverything(pack: Pack, client: Client, keysDir: string): Promise<RowCounts> {
  await client.connect();
  // One snapshot for all tables. It holds up no writer.
  await client.query(
    `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
     SET LOCAL DateStyle = ISO; SET LOCAL statement_timeout = 0`,
  );
  const manifest = await describeDatabase(client);
  await add(pack, MANIFEST_FILE, JSON.stringify(manifest, null, 2));
  for (const key of await readKeys(keysDir)) await add(pack, KEYS_FOLDER + key.name, key.bytes);

  const rows: RowCounts = {};
  for (const table of manifest.tables) rows[table.name] = await addTable(pack, client, table);
  await add(pack, ROWS_FILE, JSON.stringify(rows, null, 2));
  pack.finalize();
  return rows;
}

/** Writes the database and the keys to `file`, which appears only once it is whole and on disk. */
export async function writeBackup(source: BackupSource, file: string): Promise<RowCounts> {
  const folder = path.dirname(file);
  // Windows refuses to make a drive's root, such as a USB stick's, even though it exists.
  if (!existsSync(folder)) await fs.mkdir(folder, { recursive: true, mode: 0o700 });
  const partial = `${file}.${randomUUID().slice(0, 8)}${PARTIAL_SUFFIX}`;
  const pack = createPack();
  const client = new Client(source.databaseUrl).on('error', (error) => pack.destroy(error));
  const output = createWriteStream(partial, { mode: OWNER_ONLY, flush: true });
  const written = pipeline(
    pack,
    createGzip({ level: 3 }),
    (bytes) => encrypted(bytes, source.backupPassphrase),
    output,
  );
  try {
    const [, rows] = await Promise.all([written, addEverything(pack, client, source.keysDir)]);
    await fs.rename(partial, file);
    return rows;
  } catch (error) {
    pack.destroy(new Error('The backup was abandoned.'));
    await written.catch(() => undefined);
    await fs.rm(partial, { force: true });
    throw error;
  } finally {
    await client.end();
  }
}
