import { listTables } from '@castbook/api';
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { createTestDatabase } from '../../../api/test/database';
import { BIN, castbook } from '../../test/castbook';
import { temporaryFolders } from '../../test/folders';
import { ADMINISTRATOR, serve } from '../../test/served';
import { withClient } from '../database/connect';
import { migrate, readMigrations } from '../database/migrate';
import { withDatabase } from '../database/with-database';

const newFolder = temporaryFolders();
const data = newFolder();
const backup = path.join(newFolder(), 'plant.tar.gz');
const AWKWARD_NAME = 'Bed \\N\t"½" \\.';
const databases = [];

const query = async (url, sql) => (await withClient(url, (client) => client.query(sql))).rows;

/** A place to restore to, on the tests' own server, which is quicker than starting another. */
async function emptyTarget() {
  const database = await createTestDatabase({ migrated: false });
  databases.push(database);
  const folder = newFolder();
  const env = { DATABASE_URL: database.url };
  return {
    ...database,
    folder,
    env,
    run: (...args) => castbook([...args, '--data', folder], { env }),
  };
}

beforeAll(async () => {
  const server = await serve(data);
  try {
    await server.setUp();
    expect((await server.addBed(AWKWARD_NAME)).status).toBe(201);
    const photo = Buffer.concat([Buffer.from('ffd8ffe0', 'hex'), randomBytes(3_000_000)]);
    expect((await server.send('attachments', photo)).status).toBe(201);
    fs.mkdirSync(path.join(data, 'keys'), { recursive: true });
    fs.writeFileSync(path.join(data, 'keys/test.key'), 'secret');

    const args = [BIN, 'backup', '--data', data, '--out', backup];
    const backingUp = promisify(execFile)(process.execPath, args);
    for (let n = 1; backingUp.child.exitCode === null; n++) await server.addBed(`Bed ${n}`);
    await backingUp;
  } finally {
    await server.stop();
  }
});
afterAll(() => Promise.all(databases.map((database) => database.drop())));

test('a backup taken during writes restores to a plant that works', async () => {
  const restored = path.join(newFolder(), 'new');
  const result = castbook(['restore', backup, '--data', restored]);
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('Attachments: 1.') });
  expect(fs.readFileSync(path.join(restored, 'keys/test.key'), 'utf8')).toBe('secret');

  const server = await serve(restored);
  try {
    await server.send('session', ADMINISTRATOR);
    expect((await server.addBed(AWKWARD_NAME)).body.error.message).toContain('exists already');
    expect((await server.addBed('New bed')).status).toBe(201);
    await withDatabase(restored, async ({ databaseUrl }) => {
      const kinds = await query(databaseUrl, 'SELECT kind FROM "LedgerEntry" ORDER BY position');
      expect(kinds.slice(-2)).toEqual([{ kind: 'restore' }, { kind: 'bed' }]);
      const beds = await query(databaseUrl, `SELECT FROM "Definition" WHERE kind = 'bed'`);
      expect(beds).toHaveLength(kinds.filter(({ kind }) => kind === 'bed').length);
      await expect(query(databaseUrl, 'DELETE FROM "LedgerEntry"')).rejects.toThrow('append-only');
    });

    const again = castbook(['restore', backup, '--data', restored]);
    expect(again).toMatchObject({ status: 2, stderr: expect.stringContaining('never overwrites') });
  } finally {
    await server.stop();
  }
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['without its last byte', (bytes) => bytes.subarray(0, -1)],
  ['with one byte changed', (bytes) => bytes.with(1_000_000, bytes[1_000_000] ^ 1)],
  ['that is something else', () => 'a shopping list'],
])('a file %s is refused, and leaves nothing', async (_, damage) => {
  const target = await emptyTarget();
  const file = path.join(newFolder(), 'damaged');
  fs.writeFileSync(file, damage(fs.readFileSync(backup)));
  expect(target.run('restore', file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('damaged'),
  });
  expect(await withClient(target.url, listTables)).toEqual([]);
  expect(fs.readdirSync(target.folder)).toEqual([]);
});

test('records and attachments that were altered before the backup are named', async () => {
  const [altered, target] = [await emptyTarget(), await emptyTarget()];
  altered.run('restore', backup);
  await query(
    altered.url,
    `SET session_replication_role = replica;
     UPDATE "LedgerEntry" SET body = '{}' WHERE sequence = 3;
     DELETE FROM "AttachmentChunk" WHERE index = 1`,
  );
  const file = path.join(altered.folder, 'altered.tar.gz');
  altered.run('backup', '--out', file);

  const { status, stderr } = target.run('restore', file);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Record 3 of plant:.* Its contents were changed/);
  expect(stderr).toMatch(/Attachment \w+: Its contents were changed/);
});

test('a backup with a passphrase opens only with it, and its plant calls nobody', async () => {
  const [source, target] = [await emptyTarget(), await emptyTarget()];
  source.run('restore', backup);
  await query(
    source.url,
    `INSERT INTO "SensorBroker" SELECT id, '{}' FROM "Plant";
     INSERT INTO "AlertRoute" SELECT id, 'mail', '{}' FROM "Plant"`,
  );
  const file = path.join(newFolder(), 'plant.tar.gz.age');
  Object.assign(source.env, { CASTBOOK_BACKUP_PASSPHRASE: 'five long synthetic words' });
  expect(source.run('backup', '--out', file).status).toBe(0);

  expect(target.run('restore', file).stderr).toContain('This backup has a passphrase');
  Object.assign(target.env, { CASTBOOK_BACKUP_PASSPHRASE: 'a guess' });
  expect(target.run('restore', file).stderr).toContain('The passphrase is wrong');
  Object.assign(target.env, source.env, { DATABASE_URL: target.url });
  fs.writeFileSync(`${file}.cut`, fs.readFileSync(file).subarray(0, -1));
  expect(target.run('restore', `${file}.cut`).stderr).toContain('damaged');
  expect(target.run('restore', file)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('stay off'),
  });
  const paused = 'SELECT "isPaused" FROM "SensorBroker" UNION SELECT "isPaused" FROM "AlertRoute"';
  expect(await query(target.url, paused)).toEqual([{ isPaused: true }]);
});

test('an upgrade backs up first, and that older backup can be restored', async () => {
  const [old, target] = [await emptyTarget(), await emptyTarget()];
  await migrate(old.url, { migrations: readMigrations().slice(0, 1) });
  old.run('reset-password', 'nobody');
  const [name] = fs.readdirSync(path.join(old.folder, 'backups'));
  expect(name).toMatch(/-upgrade\.tar\.gz$/);

  expect(target.run('restore', path.join(old.folder, 'backups', name!)).status).toBe(0);
  expect([await migrate(old.url), await migrate(target.url)]).toEqual([[], []]);
});

test('after an upgrade, the only files that can be swept are those that no record names', async () => {
  const target = await emptyTarget();
  const release = path.join(__dirname, '../../../../fixtures/release-1/backup.tar.gz');
  expect(target.run('restore', release).status).toBe(0);
  expect(await query(target.url, 'SELECT FROM "Attachment"')).not.toEqual([]);
  expect(await query(target.url, 'SELECT FROM "Upload"')).toEqual([]);
});

test("a newer Castbook's data and backups are refused", async () => {
  const [newer, target] = [await emptyTarget(), await emptyTarget()];
  const future = { name: '29990101000000_future', sql: 'SELECT 1', checksum: '' };
  await migrate(newer.url, { migrations: [...readMigrations(), future] });
  const file = path.join(newer.folder, 'newer.tar.gz');
  newer.run('backup', '--out', file);

  const refused = { status: 2, stderr: expect.stringContaining('newer Castbook') };
  expect(newer.run('serve', '--port', '0')).toMatchObject(refused);
  expect(target.run('restore', file)).toMatchObject(refused);
});

test('a mistyped data folder is refused, not made', () => {
  const missing = path.join(newFolder(), 'typo');
  expect(castbook(['backup', '--data', missing, '--out', backup]).status).toBe(2);
  expect(fs.existsSync(missing)).toBe(false);
});
