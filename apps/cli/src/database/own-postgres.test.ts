import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Client } from 'pg';
import { createTestDatabase } from '../../../api/test/database';
import { temporaryFolders } from '../../test/folders';
import { freePort } from '../free-port';
import { withClient } from './connect';
import { migrate, readMigrations } from './migrate';
import { checkOwnPostgres, withUsualSslModes } from './own-postgres';
import { postgresAccount } from './postgres-binaries';

const newFolder = temporaryFolders();

let database, name;
beforeEach(async () => {
  database = await createTestDatabase({ migrated: false });
  name = new URL(database.url).pathname.slice(1);
});
afterEach(() => database.drop());

const query = async (sql) => (await withClient(database.url, (client) => client.query(sql))).rows;

test.each([
  ['require', false],
  ['verify-full', undefined],
])('sslmode=%s checks the certificate as psql would', (mode, rejectUnauthorized) => {
  const { ssl } = new Client(withUsualSslModes(`postgresql://db.plant.test/qc?sslmode=${mode}`));
  expect(ssl).toEqual({ rejectUnauthorized });
});

test('an account that cannot start the jobs is told what to grant', async () => {
  await query(`CREATE ROLE ${name} LOGIN PASSWORD 'secret'`);
  try {
    const { href } = Object.assign(new URL(database.url), { username: name, password: 'secret' });
    const grant = `GRANT CREATE ON DATABASE ${name} TO ${name};`;
    await expect(checkOwnPostgres(href, true)).rejects.toThrow(grant);
    await query(grant);
    await expect(checkOwnPostgres(href, true)).resolves.toBeUndefined();
  } finally {
    await query(`DROP OWNED BY ${name}; DROP ROLE ${name}`);
  }
});

test("times that were stored on the clock of the database's zone are put right", async () => {
  await query(`ALTER DATABASE ${name} SET timezone = 'America/Chicago'`);
  const migrations = readMigrations();
  const repair = migrations.findIndex((each) => each.name.endsWith('_times_in_utc'));
  await migrate(database.url, { migrations: migrations.slice(0, repair) });
  // As Prisma sends them: in UTC, with no offset.
  await query(
    `INSERT INTO "SetupLink" VALUES ('a', '2026-01-15 12:00'), ('b', '2026-07-15 12:00')`,
  );
  await migrate(database.url);
  const rows = await query('SELECT "expiresAt" FROM "SetupLink" ORDER BY 1');
  expect(rows.map(({ expiresAt }) => expiresAt.toISOString())).toEqual([
    '2026-01-15T12:00:00.000Z',
    '2026-07-15T12:00:00.000Z',
  ]);
});

const env = { PATH: `${process.env.PATH}:/usr/sbin` };
const hasPgBouncer = spawnSync('pgbouncer', ['--version'], { env }).status === 0;

(hasPgBouncer ? describe : describe.skip)('behind PgBouncer', () => {
  async function checkThrough(poolMode: string) {
    const url = new URL(database.url);
    const port = await freePort();
    const folder = newFolder();
    const settings = `[databases]
${name} = host=${url.hostname} port=${url.port} user=${url.username} password=${url.password}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = ${poolMode}
`;
    fs.writeFileSync(path.join(folder, 'pgbouncer.ini'), settings);
    fs.chmodSync(folder, 0o755);
    const pooler = spawn('pgbouncer', ['pgbouncer.ini'], {
      ...postgresAccount(),
      cwd: folder,
      env,
    });
    const exited = once(pooler, 'exit');
    try {
      await new Promise((resolve, reject) => {
        pooler.stderr.on('data', (text) => String(text).includes('process up') && resolve(text));
        exited.then(() => reject(new Error('PgBouncer did not start.')));
      });
      const { href } = Object.assign(url, { hostname: '127.0.0.1', port });
      await checkOwnPostgres(href, true);
    } finally {
      pooler.kill('SIGQUIT');
      await exited;
    }
  }

  test('transaction mode is refused, with what to change', () =>
    expect(checkThrough('transaction')).rejects.toThrow('pool_mode = session'));

  test('session mode is accepted', () => expect(checkThrough('session')).resolves.toBeUndefined());
});
