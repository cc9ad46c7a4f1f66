import { type Client, escapeIdentifier } from 'pg';
import { type Manifest, type Table, WHOLE_FORMAT } from './manifest';

/** Every table is found here, so that a new one is never left out of a backup. */
export async function listTables(client: Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array(
       SELECT attname::text FROM pg_attribute
       WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
       ORDER BY attnum
     ) AS columns
     FROM pg_class c
     WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'p')
       AND NOT relispartition AND relname <> '_prisma_migrations'
     ORDER BY relname`,
  );
  return rows;
}

export function columnList({ columns }: Table): string {
  return columns.map(escapeIdentifier).join(', ');
}

export async function describeDatabase(client: Client): Promise<Manifest> {
  const takenAt = new Date().toISOString();
  const migrations = await client.query<Manifest['migrations'][number]>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY finished_at`,
  );
  const sequences = await client.query<Manifest['sequences'][number]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL`,
  );
  return {
    format: WHOLE_FORMAT,
    takenAt,
    migrations: migrations.rows,
    tables: await listTables(client),
    sequences: sequences.rows,
  };
}
