import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Client, escapeIdentifier, escapeLiteral } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import type { Pack } from 'tar-stream';
import { addPart, writeArchive } from './archive-file';
import { columnList, describeDatabase } from './catalogue';
import {
  type KeyFile,
  KEYS_FOLDER,
  type Manifest,
  MANIFEST_FILE,
  type RowCounts,
  ROWS_FILE,
  SHARING_FORMAT,
  type Table,
  TABLES_FOLDER,
  type Volume,
} from './manifest';

/** A tar entry states its size first, so this much of a table is in memory at a time. */
const PART_BYTES = 4 * 1024 * 1024;

export interface BackupSource {
  databaseUrl: string;
  keysDir: string;
  backupPassphrase?: string;
}

/** Puts attachments into volumes beside the backup. What it leaves out, the backup holds itself. */
export interface Sharing {
  share(snapshot: Client): Promise<Volume[]>;
  /** Throws if a volume has gone meanwhile. */
  confirm(volumes: Volume[]): Promise<void>;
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

function rowsToCopy(table: Table, volumes: Volume[]): string {
  const all = `SELECT ${columnList(table)} FROM ${escapeIdentifier(table.name)}`;
  if (table.name !== 'AttachmentChunk' || volumes.length === 0) return all;
  // COPY takes no parameters.
  const shared = escapeLiteral(`{${volumes.flatMap(({ hashes }) => hashes).join()}}`);
  return `${all} WHERE NOT EXISTS (SELECT FROM unnest(${shared}::text[]) shared WHERE shared = hash)`;
}

async function addTable(pack: Pack, client: Client, name: string, select: string): Promise<number> {
  const copy = client.query(copyTo(`COPY (${select}) TO STDOUT`));
  let parts = 0;
  let held: Buffer[] = [];
  let heldBytes = 0;

  async function flush(): Promise<void> {
    parts += 1;
    const part = `${TABLES_FOLDER}${name}/${String(parts).padStart(6, '0')}`;
    await addPart(pack, part, Buffer.concat(held));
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

async function addEverything(
  pack: Pack,
  client: Client,
  keysDir: string,
  sharing?: Sharing,
): Promise<RowCounts> {
  await client.connect();
  // One snapshot for all tables. It holds up no writer.
  await client.query(
    `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
     SET LOCAL DateStyle = ISO; SET LOCAL statement_timeout = 0;
     SET LOCAL idle_in_transaction_session_timeout = 0`,
  );
  const whole = await describeDatabase(client);
  const volumes = (await sharing?.share(client)) ?? [];
  const manifest: Manifest =
    volumes.length > 0 ? { ...whole, format: SHARING_FORMAT, volumes } : whole;
  await addPart(pack, MANIFEST_FILE, JSON.stringify(manifest, null, 2));
  for (const key of await readKeys(keysDir)) await addPart(pack, KEYS_FOLDER + key.name, key.bytes);

  const rows: RowCounts = {};
  for (const table of manifest.tables) {
    rows[table.name] = await addTable(pack, client, table.name, rowsToCopy(table, volumes));
  }
  await addPart(pack, ROWS_FILE, JSON.stringify(rows, null, 2));
  await sharing?.confirm(volumes);
  return rows;
}

/** Writes the database and the keys to `file`. Without `sharing`, that one file holds everything. */
export async function writeBackup(
  source: BackupSource,
  file: string,
  sharing?: Sharing,
): Promise<RowCounts> {
  const client = new Client(source.databaseUrl);
  try {
    return await writeArchive(file, source.backupPassphrase, (pack) => {
      client.on('error', (error) => pack.destroy(error));
      return addEverything(pack, client, source.keysDir, sharing);
    });
  } finally {
    await client.end();
  }
}
