import { randomBytes } from 'node:crypto';
import { Client } from 'pg';

async function onServer(sql: string) {
  const client = new Client(process.env.CASTBOOK_TEST_SERVER_URL);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** A database of the test's own: a copy of the one that Jest's set-up migrated, or an empty one. */
export async function createTestDatabase({ migrated = true } = {}): Promise<{
  url: string;
  drop(): Promise<void>;
}> {
  const url = new URL(process.env.CASTBOOK_TEST_TEMPLATE_URL!);
  const template = url.pathname.slice(1);
  const name = `${template}_${randomBytes(6).toString('hex')}`;
  await onServer(`CREATE DATABASE ${name} TEMPLATE ${migrated ? template : 'template0'}`);
  url.pathname = name;
  return { url: url.href, drop: () => onServer(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`) };
}
