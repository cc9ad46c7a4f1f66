import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Client } from 'pg';
import { CommandError, messageOf } from '../exit';
import { MIGRATIONS_DIR } from '../paths';
import { LOCKS, withClient } from './connect';

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export type AppliedMigration = Omit<Migration, 'sql'>;

/** Prisma's own table, so that `prisma migrate` can still be used on the same database. */
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

export function readMigrations(folder = MIGRATIONS_DIR): Migration[] {
  const fileOf = (name: string): string => path.join(folder, name, 'migration.sql');
  const names = fs.readdirSync(folder).filter((name) => fs.existsSync(fileOf(name)));
  return names.sort().map((name) => {
    // Git on Windows may change line ends, which must not change the checksum.
    const sql = fs.readFileSync(fileOf(name), 'utf8').replaceAll('\r\n', '\n');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

/** Those not yet applied, wherever they sort. Refuses data that this version does not know. */
export function pendingMigrations(known: Migration[], applied: AppliedMigration[]): Migration[] {
  for (const { name, checksum } of applied) {
    const migration = known.find((each) => each.name === name);
    if (!migration) {
      throw new CommandError(
        `This data was written by a newer Castbook (it has the migration ${name}). ` +
          'Nothing was changed. Upgrade Castbook, or restore a backup made by this version.',
      );
    }
    if (migration.checksum !== checksum) {
      throw new CommandError(`The migration ${name} was edited after it was applied.`);
    }
  }
  return known.filter(({ name }) => !applied.some((each) => each.name === name));
}

export async function applyMigration(client: Client, migration: Migration): Promise<void> {
  await client.query(CREATE_HISTORY);
  await client.query(migration.sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), migration.checksum, migration.name],
  );
}

export interface MigrateOptions {
  migrations?: Migration[];
  /** Runs before a database that is already in use is changed. If it fails, nothing is. */
  beforeUpgrade?: () => Promise<void>;
}

/** Applies each pending migration in a transaction of its own, and gives their names. */
export function migrate(url: string, options: MigrateOptions = {}): Promise<string[]> {
  return withClient(url, async (client) => {
    await client.query(`SELECT pg_advisory_lock(${LOCKS.migrating})`);
    await client.query(CREATE_HISTORY);
    const { rows: applied } = await client.query<AppliedMigration>(
      `SELECT migration_name AS name, checksum FROM _prisma_migrations
       WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
    );
    const pending = pendingMigrations(options.migrations ?? readMigrations(), applied);
    if (applied.length > 0 && pending.length > 0) await options.beforeUpgrade?.();

    for (const migration of pending) {
      try {
        await client.query('BEGIN');
        await applyMigration(client, migration);
        await client.query('COMMIT');
      } catch (error) {
        throw new CommandError(
          `The migration ${migration.name} failed and was undone: ${messageOf(error)}`,
        );
      }
    }
    return pending.map(({ name }) => name);
  });
}
