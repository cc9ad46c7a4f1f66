import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { temporaryFolders } from '../../test/folders';
import { freePort } from '../free-port';
import { withClient } from './connect';
import { EmbeddedDatabase } from './embedded-database';
import { isPostgres } from './is-postgres';

const folder = path.join(temporaryFolders()(), 'database');
const pidFile = path.join(folder, 'pg/postmaster.pid');
const open = (options = {}) => EmbeddedDatabase.open(folder, { durable: false, ...options });
const query = async (url, sql) => (await withClient(url, (client) => client.query(sql))).rows;

test('users share one server, and the last to leave stops it', async () => {
  const [first, second] = [await open(), await open()];
  expect(second.url).toBe(first.url);
  expect(await first.close()).toBe(false);
  expect(await query(second.url, 'SHOW server_encoding')).toEqual([{ server_encoding: 'UTF8' }]);
  expect(await second.close()).toBe(true);
  expect(fs.existsSync(pidFile)).toBe(false);
});

test('a second Castbook on the folder is refused', async () => {
  const server = await open({ serving: true });
  await expect(open({ serving: true })).rejects.toThrow('already running');
  expect(await server.close()).toBe(true);
});

test('a lock file whose process number has gone to another program is ignored', async () => {
  fs.writeFileSync(pidFile, `${process.pid}\n${folder}\n0\n1\n`);
  expect(await (await open()).close()).toBe(true);
});

test('a lock file from before the boot is ignored, though another PostgreSQL has its number', async () => {
  const otherFolder = path.join(folder, '../other');
  const other = await EmbeddedDatabase.open(otherFolder, { durable: false });
  try {
    const pid = parseInt(fs.readFileSync(path.join(otherFolder, 'pg/postmaster.pid'), 'utf8'));
    fs.writeFileSync(pidFile, `${pid}\n${folder}\n0\n${await freePort()}\n`);
    fs.utimesSync(pidFile, 0, 0);
    expect(await (await open()).close()).toBe(true);
  } finally {
    await other.close();
  }
});

test("where there is no /proc, the process's name tells PostgreSQL from another program", async () => {
  const database = await open();
  const pid = parseInt(fs.readFileSync(pidFile, 'utf8'));
  expect([pid, process.pid].map((each) => isPostgres(each, 'darwin'))).toEqual([true, false]);
  await database.close();
});

test('a killed PostgreSQL comes back at the same address with its data', async () => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const server = await open({ serving: true });
  const { url } = server;
  await query(url, 'CREATE TABLE kept AS SELECT 1 AS n');
  process.kill(parseInt(fs.readFileSync(pidFile, 'utf8')), 'SIGKILL');

  while (log.mock.calls.length === 0) await sleep(50);
  let rows;
  while (!rows) rows = await query(url, 'SELECT n FROM kept').catch(() => sleep(100));
  expect(rows).toEqual([{ n: 1 }]);
  await server.close();
  expect(fs.existsSync(pidFile)).toBe(false);
});
