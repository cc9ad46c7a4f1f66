import type { Client } from 'pg';
import { CommandError, messageOf } from '../exit';
import { connect } from './connect';

/** The driver would take every `sslmode` for `verify-full`. This makes each mean what it does to psql. */
export function withUsualSslModes(databaseUrl: string): string {
  const hasMode = /[?&]sslmode=(prefer|require|verify-ca)(&|$)/.test(databaseUrl);
  const isDecided = /[?&]uselibpqcompat=/.test(databaseUrl);
  // With no authority of its own, `verify-ca` would be refused, though it has always connected.
  const lacksAuthority =
    databaseUrl.includes('=verify-ca') && !databaseUrl.includes('sslrootcert=');
  return hasMode && !isDecided && !lacksAuthority
    ? `${databaseUrl}&uselibpqcompat=true`
    : databaseUrl;
}

async function reach(databaseUrl: string): Promise<Client> {
  try {
    return await connect(databaseUrl);
  } catch (error) {
    const advice = /certificate/i.test(messageOf(error))
      ? " Name the certificate's authority with sslrootcert=FILE, or use sslmode=require to encrypt without checking it."
      : '';
    throw new CommandError(
      `The database in DATABASE_URL cannot be reached: ${messageOf(error)}.${advice}`,
    );
  }
}

async function backendOf(client: Client): Promise<number | undefined> {
  return (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0]?.pid;
}

/** A pooler gives the first client's session to the second, or else another one to the first. */
async function sharesSessions(first: Client, second: Client): Promise<boolean> {
  const own = await backendOf(first);
  await second.query('BEGIN');
  try {
    return own === (await backendOf(second)) || own !== (await backendOf(first));
  } finally {
    await second.query('ROLLBACK');
  }
}

async function refuseWithoutJobs(client: Client): Promise<void> {
  const { rows } = await client.query<{ canRun: boolean; grant: string }>(
    `SELECT has_database_privilege(current_database(), 'CREATE') OR EXISTS (
        SELECT FROM pg_tables WHERE schemaname = 'pgboss' AND tableowner = current_user
      ) AS "canRun",
      format('GRANT CREATE ON DATABASE %I TO %I;', current_database(), current_user) AS "grant"`,
  );
  const [found] = rows;
  if (!found || found.canRun) return;
  throw new CommandError(
    `Castbook cannot make the schema for its background jobs. Ask the database's owner to run:\n  ${found.grant}`,
  );
}

/** Refuses a database in DATABASE_URL on which Castbook would start, and then fail. */
export async function checkOwnPostgres(databaseUrl: string, serving: boolean): Promise<void> {
  const clients: Client[] = [];
  const join = async (): Promise<Client> => {
    const client = await reach(databaseUrl);
    clients.push(client);
    return client;
  };
  try {
    const first = await join();
    if (await sharesSessions(first, await join())) {
      throw new CommandError(
        'DATABASE_URL leads to a pooler that shares sessions, such as PgBouncer in transaction mode. ' +
          "Castbook's locks need sessions of their own. Connect directly, or set pool_mode = session.",
      );
    }
    if (serving) await refuseWithoutJobs(first);
  } finally {
    await Promise.all(clients.map((client) => client.end()));
  }
}
