import { DAY_MS, instantOf } from '@castbook/engine';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createTestDatabase } from '../../../test/database';
import { Attachments } from '../../ledger/attachments';
import { Config } from '../../platform/config';
import { Database } from '../../platform/database/database';
import { startServer } from '../../start-server';
import { Plants } from '../people/plants';
import { manifestOf } from './archive/backup-reader';
import { Backups } from './backups';
import { expiredBackups } from './retention';
import { isNightlyDue } from './schedule';

test.each([
  ['2026-03-05T08:05:00Z', '2026-03-06T07:59:00Z', false],
  ['2026-03-05T08:05:00Z', '2026-03-06T08:00:00Z', true],
  ['2026-03-01T08:05:00Z', '2026-03-06T06:30:00Z', true],
  // The night on which there is no 2 am in Chicago.
  ['2026-03-07T08:05:00Z', '2026-03-08T08:05:00Z', true],
])('after a backup at %s, one is due at %s: %s', (last, now, due) => {
  expect(isNightlyDue(last, new Date(now), 'America/Chicago')).toBe(due);
});

test('retention keeps the last nights, and the last night of three months before', () => {
  const nights = Array.from({ length: 200 }, (_, n) => ({
    name: `${n}`,
    reason: 'nightly' as const,
    takenAt: instantOf(Date.parse('2026-07-10T08:00Z') - n * DAY_MS),
    bytes: 1,
  }));
  const expired = expiredBackups(nights, 2);
  const kept = nights.filter((each) => !expired.includes(each));
  expect(kept.map((each) => each.takenAt.slice(5, 10))).toEqual([
    '07-10',
    '07-09',
    '06-30',
    '05-31',
    '04-30',
  ]);
});

describe('a running server', () => {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-backups-'));
  const folder = path.join(home, 'backups');
  let daysAhead = 0;
  let database, server, backups;

  beforeAll(async () => {
    database = await createTestDatabase();
    server = await startServer({
      databaseUrl: database.url,
      keysDir: path.join(home, 'keys'),
      backups: { folder, keepDays: 14 },
      host: '127.0.0.1',
      port: 0,
      clock: { now: () => new Date(Date.now() + daysAhead * DAY_MS) },
    });
    backups = server.app.get(Backups);
    const plant = { name: 'Plant', timeZone: 'UTC', units: 'us', isSample: false };
    await server.app.get(Plants).found(plant, { name: 'Administrator', login: 'administrator' });
  });

  afterAll(async () => {
    await server.close();
    await database.drop();
    fs.rmSync(home, { recursive: true });
  });

  test('warns when a night is missed, says why a backup failed, and recovers', async () => {
    expect(await backups.status()).toMatchObject({ stale: false, backups: [] });

    daysAhead = 2;
    fs.writeFileSync(folder, 'in the way');
    server.app.useLogger(false);
    await backups.start('nightly');
    expect(await backups.status()).toMatchObject({
      stale: true,
      failure: expect.stringContaining(folder),
    });

    fs.rmSync(folder);
    await backups.start('nightly');
    daysAhead += 0.0001;
    await backups.start('nightly');
    expect(await backups.status()).toMatchObject({
      stale: false,
      failure: undefined,
      backups: [{ reason: 'nightly' }],
    });
  });

  test('backs up by hand without keeping the administrator waiting', async () => {
    expect((await backups.startByHand()).running).toBe(true);
    await backups.start('manual');
    expect((await backups.status()).backups[0].reason).toBe('manual');
  });

  test('shares photos between its nightly backups, unless it is told to keep each whole', async () => {
    const { id } = await server.app.get(Database).plant.findFirstOrThrow();
    await server.app.get(Attachments).store(id, Buffer.from('a synthetic photo'), 'image/jpeg');
    const formats: number[] = [];
    for (const [reason, areWhole] of [
      ['nightly', false],
      ['manual', false],
      ['nightly', true],
    ] as const) {
      server.app.get(Config).backups.areWhole = areWhole;
      daysAhead += 1;
      await backups.start(reason);
      const [newest] = (await backups.status()).backups;
      formats.push((await manifestOf(path.join(folder, newest.name))).format);
    }
    expect(formats).toEqual([2, 1, 1]);
    expect((await backups.status()).sharedBytes).toBeGreaterThan(0);
  });
});
