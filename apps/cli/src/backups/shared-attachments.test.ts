import { BackupFolder, listTables, manifestOf } from '@castbook/api';
import { DAY_MS } from '@castbook/engine';
import { randomBytes, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Attachments } from '../../../api/src/ledger/attachments';
import { Database } from '../../../api/src/platform/database/database';
import { createTestDatabase } from '../../../api/test/database';
import { castbook } from '../../test/castbook';
import { temporaryFolders } from '../../test/folders';
import { withClient } from '../database/connect';

const newFolder = temporaryFolders();
const [plantId, otherPlantId] = [randomUUID(), randomUUID()];
const databases = [];
let url, database, folder, backups, day;

async function newDatabase(options?) {
  databases.push(await createTestDatabase(options));
  return databases.at(-1).url;
}

const query = async (at, sql) => (await withClient(at, (client) => client.query(sql))).rows;
const unguarded = (sql) => query(url, `SET session_replication_role = replica; ${sql}`);
const emptyAttachments = () => unguarded('DELETE FROM "AttachmentChunk"; DELETE FROM "Attachment"');
const CONTENTS =
  'SELECT "plantId", hash, index, md5(bytes) FROM "AttachmentChunk" ORDER BY 1, 2, 3';

const store = (bytes = randomBytes(50_000), type = 'image/jpeg', plant = plantId) =>
  new Attachments(database).store(plant, bytes, type);
const volumes = () =>
  fs
    .readdirSync(folder)
    .filter((name) => name.includes('attachments'))
    .map((name) => path.join(folder, name));

function backUp(backupPassphrase?: string, keysDir = path.join(folder, 'no-keys')) {
  const now = new Date(Date.UTC(2026, 5, ++day));
  return backups.add({ databaseUrl: url, keysDir, backupPassphrase }, 'nightly', {
    now,
    shares: true,
  });
}

function prune(keepDays, passphrase?) {
  const longAgo = new Date(Date.now() - 2 * DAY_MS);
  volumes().forEach((file) => fs.utimesSync(file, longAgo, longAgo));
  return backups.prune(keepDays, passphrase);
}

async function restore(file, { env = {}, flags = [] } = {}) {
  const target = await newDatabase({ migrated: false });
  const args = ['restore', file, '--data', newFolder(), ...flags];
  return { target, ...castbook(args, { env: { DATABASE_URL: target, ...env } }) };
}

function spoil(file) {
  const bytes = fs.readFileSync(file);
  fs.writeFileSync(file, bytes.with(20_000, bytes[20_000]! ^ 1));
}

beforeAll(async () => {
  url = await newDatabase();
  database = new Database({ databaseUrl: url, keysDir: '' });
  const plant = { name: 'Synthetic plant', timeZone: 'UTC', units: 'us' };
  await database.plant.createMany({
    data: [plantId, otherPlantId].map((id) => ({ id, ...plant })),
  });
});

beforeEach(async () => {
  folder = newFolder();
  backups = new BackupFolder(folder);
  day = 0;
  await emptyAttachments();
});

afterAll(async () => {
  await database.onApplicationShutdown();
  await Promise.all(databases.map((each) => each.drop()));
});

test.each([undefined, 'five long synthetic words'])(
  'with the passphrase %s, a photo is stored once, and a flat copy of the folder restores',
  async (passphrase) => {
    const photo = randomBytes(2 * 1024 * 1024);
    await store(photo);
    await store(photo, 'image/jpeg', otherPlantId);
    await backUp(passphrase);
    await store();
    await backUp(passphrase);
    const last = await backUp(passphrase);
    await prune(1, passphrase);
    expect(await backups.list()).toHaveLength(1);
    expect(fs.statSync(last).size).toBeLessThan(20_000);
    expect(await backups.sharedBytes()).toBeLessThan(photo.length + 60_000);
    const isReadable = volumes().some((file) =>
      fs.readFileSync(file).includes(photo.subarray(99_000, 99_020)),
    );
    expect(isReadable).toBe(!passphrase);

    const copy = newFolder();
    for (const name of fs
      .readdirSync(folder)
      .filter((each) => /^castbook-.*\.tar\.gz/.test(each))) {
      fs.copyFileSync(path.join(folder, name), path.join(copy, name));
    }
    const env = { CASTBOOK_BACKUP_PASSPHRASE: passphrase };
    const { status, target } = await restore(path.join(copy, path.basename(last)), { env });
    expect(status).toBe(0);
    expect(await query(target, CONTENTS)).toEqual(await query(url, CONTENTS));
  },
);

test('a backup that was copied alone says what it lacks, and can still give every reading', async () => {
  const photo = await store();
  const readings = [
    await store(Buffer.from('{"readings":[70]}'), 'application/json'),
    await store(Buffer.from(' {"readings":[71]}'), 'application/octet-stream'),
  ];
  const alone = path.join(newFolder(), 'plant.tar.gz');
  fs.copyFileSync(await backUp(), alone);

  const refused = await restore(alone);
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain(`${path.basename(volumes()[0]!)} is missing.`);
  expect(await withClient(refused.target, listTables)).toEqual([]);

  const { status, stderr, target } = await restore(alone, {
    flags: ['--allow-missing-attachments'],
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${photo.hash}: It is missing.`)]);
  expect((await query(target, CONTENTS)).map(({ hash }) => hash)).toEqual(
    readings.map(({ hash }) => hash).sort(),
  );
});

test('a damaged volume is named, and the next backup makes up for it', async () => {
  await store();
  const first = await backUp();
  spoil(volumes()[0]);
  expect(await restore(first)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is damaged.'),
  });

  await backUp();
  expect(volumes()).toHaveLength(2);
  expect((await restore(first)).status).toBe(0);
});

test('a file that was altered in the database is not shared under its hash', async () => {
  const [sound, altered] = [await store(), await store()];
  await unguarded(`UPDATE "AttachmentChunk" SET bytes = 'x' WHERE hash = '${altered.hash}'`);
  expect((await manifestOf(await backUp())).volumes).toMatchObject([{ hashes: [sound.hash] }]);
});

test('a new passphrase, or none, shares nothing with the backups before it', async () => {
  await store();
  for (const passphrase of [undefined, 'the first words', 'the second words'])
    await backUp(passphrase);
  expect(volumes()).toHaveLength(3);
  await prune(2, 'the second words');
  expect(volumes()).toHaveLength(3);
  await prune(1, 'the second words');
  expect(volumes()).toEqual([expect.stringContaining('2026-06-03')]);
});

test('a volume goes only when it is sure that no backup needs it', async () => {
  await store();
  const first = await backUp();
  await emptyAttachments();
  await backUp();
  await prune(2);
  expect(volumes()).toHaveLength(1);

  const renamed = path.join(folder, 'before-the-audit.tar.gz');
  const underWay = path.join(folder, 'castbook-2026-06-03T000000Z-manual.tar.gz.0000.partial');
  fs.renameSync(first, renamed);
  await prune(1);
  fs.truncateSync(renamed, 10);
  await prune(1);
  fs.renameSync(renamed, underWay);
  await prune(1);
  fs.rmSync(underWay);
  fs.utimesSync(volumes()[0]!, new Date(), new Date());
  await backups.prune(1);
  expect(volumes()).toHaveLength(1);

  await prune(1);
  expect(volumes()).toEqual([]);
});

test('a backup that fails after writing a volume leaves the folder as it was', async () => {
  await store();
  await backUp();
  const before = fs.readdirSync(folder);
  await store();
  const notAFolder = path.join(folder, before[0]!);
  await expect(backUp(undefined, notAFolder)).rejects.toThrow('ENOTDIR');
  expect(fs.readdirSync(folder)).toEqual(before);
});
