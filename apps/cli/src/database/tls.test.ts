import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolders } from '../../test/folders';
import { freePort } from '../free-port';
import { Cluster } from './cluster';
import { withClient } from './connect';
import { checkOwnPostgres, withUsualSslModes } from './own-postgres';
import { postgresAccount } from './postgres-binaries';

// Declared first, so that it runs before the folder is removed.
afterAll(() => cluster.stop());

const folder = path.join(temporaryFolders()(), 'database');
const cluster = new Cluster(folder, false);
const inData = (name: string) => path.join(folder, 'pg', name);
let url: string;

beforeAll(async () => {
  await cluster.create();
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost';
  const files = '-addext subjectAltName=DNS:localhost -keyout server.key -out server.crt';
  execFileSync('openssl', `${request} ${files}`.split(' '), { cwd: inData('.'), stdio: 'pipe' });
  const account = postgresAccount();
  if (account) fs.chownSync(inData('server.key'), account.uid, account.gid);
  fs.appendFileSync(inData('postgresql.conf'), 'ssl = on\n');
  const port = await freePort();
  await cluster.start(port);
  url = cluster.url(port).replace('127.0.0.1', 'localhost');
});

async function isEncrypted(query: string) {
  const databaseUrl = withUsualSslModes(`${url}?${query}`);
  await checkOwnPostgres(databaseUrl, true);
  const sql = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()';
  return (await withClient(databaseUrl, (client) => client.query(sql))).rows[0].ssl;
}

test("sslmode=require encrypts, though nobody vouches for the server's certificate", async () => {
  expect(await isEncrypted('sslmode=require')).toBe(true);
});

test('sslmode=verify-full asks for the authority, and connects once it is named', async () => {
  await expect(isEncrypted('sslmode=verify-full')).rejects.toThrow('sslrootcert=FILE');
  const authority = encodeURIComponent(inData('server.crt'));
  expect(await isEncrypted(`sslmode=verify-full&sslrootcert=${authority}`)).toBe(true);
});
