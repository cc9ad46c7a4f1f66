import fs from 'node:fs';
import path from 'node:path';
import { castbook } from '../../test/castbook';
import { temporaryFolders } from '../../test/folders';
import { ADMINISTRATOR, serve } from '../../test/served';

const newFolder = temporaryFolders();
const data = newFolder();
let server;

beforeAll(async () => {
  server = await serve(data);
  await server.setUp();
});
afterAll(() => server.stop());

test('a port in use and a data folder in use each get a plain message', () => {
  const samePort = castbook(['serve', '--data', newFolder(), '--port', new URL(server.url).port]);
  expect(samePort).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^Port \d+ is in use/),
  });
  const sameData = castbook(['serve', '--data', data, '--port', '0']);
  expect(sameData).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^Castbook is already/),
  });
});

test('a locked-out administrator gets a new password, and the old session ends', async () => {
  const unknown = castbook(['reset-password', 'nobody', '--data', data]);
  expect(unknown.stderr).toContain('Administrators: administrator');

  const { stdout } = castbook(['reset-password', 'Administrator', '--data', data]);
  ADMINISTRATOR.password = /is: (\S+)/.exec(stdout)![1]!;
  expect((await server.send('session')).status).toBe(401);
  expect((await server.send('session', ADMINISTRATOR)).body.role).toBe('administrator');
});

test('starts again after kill -9 with what it had acknowledged, and stops cleanly', async () => {
  await server.addBed('Bed 1');
  await server.stop('SIGKILL');
  server = await serve(data);
  expect(server.output).not.toContain('one-time link');
  await server.send('session', ADMINISTRATOR);
  expect((await server.addBed('Bed 1')).body.error.message).toContain('exists already');

  expect(await server.stop()).toBe(0);
  expect(fs.existsSync(path.join(data, 'database/pg/postmaster.pid'))).toBe(false);
});

test.each([
  [{ CASTBOOK_LAN: 'true', CASTBOOK_HTTPS_PORT: '38471' }, '--port and --https-port must differ'],
  [{ CASTBOOK_BEHIND_PROXY: 'maybe' }, 'CASTBOOK_BEHIND_PROXY must be true or false'],
  [{ CASTBOOK_NAMES: 'qc.plant.internal, qc' }, 'a name with a dot'],
  [{ CASTBOOK_CERT: 'plant.pem' }, 'Give both --cert and --key'],
])('a service can give its settings as variables, as in %j', (env, message) => {
  const { stderr } = castbook(['serve', '--data', newFolder(), '--port', '38471'], { env });
  expect(stderr).toContain(message);
});
