import { ROLE_NAMES } from '@castbook/contracts';
import { Client } from '../../test/client';
import { useEmptyServer } from '../../test/empty-server';
import { PASSWORD, setUpPlant } from '../../test/staff';
import { Database } from '../database/database';
import { startServer } from '../start-server';

const started = useEmptyServer();
let visitor: Client, token: string;

beforeAll(() => {
  visitor = new Client(started.server.url);
  token = started.server.setupLink!.split('#')[1];
});

test('only the link opens the sample, which is made once however often it is asked for', async () => {
  expect((await visitor.send('POST', '/sample', { token: 'a guess' })).status).toBe(403);
  const second = await startServer(started.options);
  const clients = [visitor, new Client(visitor.url), new Client(second.url)];
  const actors = await Promise.all(
    clients.map((client) => client.ok('POST', '/sample', { token })),
  ).finally(second.close);
  expect(actors.map((actor) => actor.plant)).toEqual(
    Array(3).fill({ ...actors[0].plant, isSample: true }),
  );
  expect(await started.server.app.get(Database).plant.count()).toBe(1);
}, 180_000);

test('a visitor takes each role, and no account has a password', async () => {
  for (const role of Object.keys(ROLE_NAMES)) {
    await visitor.ok('PUT', '/sample/role', { role });
    expect((await visitor.get('/session')).role).toBe(role);
  }
  const users = await started.server.app.get(Database).user.findMany();
  expect(users.map((user) => user.passwordHash)).toEqual([null, null, null, null]);
});

test('its administrator may look at its people, and administer nothing', async () => {
  const { paths } = await visitor.get('/api/openapi.json');
  const reached: string[] = [];
  for (const [path, item] of Object.entries<any>(paths)) {
    for (const [method, operation] of Object.entries<any>(item)) {
      if (operation['x-permission'] !== 'administer' && !operation['x-in-person']) continue;
      const { status } = await visitor.send(method.toUpperCase(), path);
      if (status !== 403) reached.push(`${method} ${path}`);
    }
  }
  expect(reached).toEqual(['get /api/v1/people']);
});

test('the link still sets up the real plant, which the sample never touches', async () => {
  const { administrator, technician } = await setUpPlant(started.server.setupLink!);
  expect((await visitor.send('GET', '/session')).status).toBe(401);
  expect((await visitor.send('POST', '/sample', { token })).status).toBe(403);
  expect((await visitor.send('POST', '/link', { token })).status).toBe(403);
  expect((await technician.send('PUT', '/sample/role', { role: 'administrator' })).status).toBe(
    403,
  );

  const person = { name: 'Sample', login: 'engineer@sample.invalid', role: 'engineer' };
  expect((await administrator.send('POST', '/people', person)).status).toBe(409);
  expect(
    (await visitor.send('POST', '/session', { login: person.login, password: PASSWORD })).status,
  ).toBe(401);
  expect((await administrator.get('/projects')).items).toEqual([]);
});
