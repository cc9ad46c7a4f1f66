import { pipeline } from 'node:stream/promises';
import { type Client, DatabaseError, escapeIdentifier } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { damagedBackup } from './archive-file';
import type { BackupReader } from './backup-reader';
import { columnList } from './catalogue';
import type { Manifest, RowCounts, Table } from './manifest';

/** PostgreSQL's classes of error for a value it cannot read and for a broken constraint. */
const BAD_DATA = /^2[23]/;

/** Tables arrive by name, not parents first. Putting each foreign key back checks every row. */
async function withoutConstraints(
  client: Client,
  tables: Table[],
  load: () => Promise<void>,
): Promise<void> {
  const names = tables.map(({ name }) => escapeIdentifier(name));
  const { rows: keys } = await client.query<{ remove: string; restore: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS remove,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
         pg_get_constraintdef(oid)) AS restore
     FROM pg_constraint
     WHERE contype = 'f' AND conparentid = 0 AND connamespace = current_schema()::regnamespace`,
  );
  for (const { remove } of keys) await client.query(remove);
  for (const name of names) await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER`);
  // The backup has its own copy of any row that a migration put in.
  for (const name of names) await client.query(`TRUNCATE ${name}`);
  await load();
  for (const name of names) await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`);
  for (const { restore } of keys) await client.query(restore);
}

async function loadTable(client: Client, reader: BackupReader, table: Table): Promise<number> {
  const sql = `COPY ${escapeIdentifier(table.name)} (${columnList(table)}) FROM STDIN`;
  const copy = client.query(copyFrom(sql));
  await pipeline(reader.table(table.name), copy);
  return copy.rowCount;
}

/** Fills new tables from a backup, inside the caller's transaction. */
export async function loadTables(
  client: Client,
  reader: BackupReader,
  { tables, sequences }: Manifest,
): Promise<void> {
  const loaded: RowCounts = {};
  try {
    await withoutConstraints(client, tables, async () => {
      for (const table of tables) loaded[table.name] = await loadTable(client, reader, table);
    });
  } catch (error) {
    const isBadData = error instanceof DatabaseError && BAD_DATA.test(error.code ?? '');
    throw isBadData ? damagedBackup(error.message) : error;
  }

  for (const [name, count] of Object.entries(await reader.rowCounts())) {
    if (loaded[name] === count) continue;
    throw damagedBackup(`${name} has ${loaded[name] ?? 0} rows where it should have ${count}`);
  }
  for (const { name, value } of sequences) {
    await client.query('SELECT setval($1, $2)', [escapeIdentifier(name), value]);
  }
}
