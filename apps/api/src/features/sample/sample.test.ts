import { readBundle, verifyBundle } from '@castbook/audit';
import {
  PIECE_STATUS_NAMES,
  POUR_STAGE_NAMES,
  READINESS_TOPIC_NAMES,
  ROLE_NAMES,
} from '@castbook/contracts';
import { nonconformancesOf } from '@castbook/records';
import { buffer } from 'node:stream/consumers';
import { Client } from '../../../test/client';
import { useEmptyServer } from '../../../test/empty-server';
import { PASSWORD, setUpPlant } from '../../../test/staff';
import { Database } from '../../platform/database/database';
import { startServer } from '../../start-server';
import { Bundles } from '../bundles/bundles';
import { People } from '../people/people';
import { fillWithSample } from './fill-with-sample';
import { makeSample } from './make-sample';

const started = useEmptyServer();
let visitor: Client, token: string;

beforeAll(() => {
  visitor = new Client(started.server.url);
  token = started.server.setupLink!.split('#')[1];
});

test('a sample that is cut short leaves nothing behind', async () => {
  const { app } = started.server;
  const making = app.get(Database).$transaction((db) =>
    makeSample(db, app.get(People), new Date().toISOString(), (share) => {
      if (share > 0.02) throw new Error('Cut short');
    }),
  );
  await expect(making).rejects.toThrow('Cut short');
  expect(await app.get(Database).plant.count()).toBe(0);
  expect(await app.get(Database).ledgerEntry.count()).toBe(0);
}, 60_000);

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
}, 400_000);

test('it has pours at every stage, and pieces of every status', async () => {
  const pours = (await visitor.get('/pours?size=200')).items;
  const pieces = (await visitor.get('/pieces?size=200')).items;
  expect(new Set(pours.map((pour: any) => pour.stage))).toEqual(
    new Set(Object.keys(POUR_STAGE_NAMES)),
  );
  expect(new Set(pieces.map((piece: any) => piece.status))).toEqual(
    new Set(Object.keys(PIECE_STATUS_NAMES)),
  );
});

test('it has the nonconformances of its stories, and no others', async () => {
  const found: string[] = [];
  const passed = new Set<string>();
  for (const { id } of (await visitor.get('/pours?size=200')).items) {
    const file = await visitor.file(id);
    for (const { kind, body } of file.records) {
      const { method = kind } = body.data as any;
      if (body.judgement?.verdict === 'pass') passed.add(method);
    }
    found.push(...nonconformancesOf(file).map(({ topic, status }) => `${topic} ${status}`));
  }
  expect([...passed]).toEqual(
    expect.arrayContaining([
      'batch',
      'broken-wires',
      'differential-camber',
      'gang',
      'post-tension',
    ]),
  );
  expect(found.sort()).toEqual([
    'camber-reading open',
    'cure-verdict closed',
    'defect closed',
    'defect closed',
    'strand-reading closed',
    'strength-test closed',
    'sweep-reading open',
  ]);
}, 60_000);

test('its lab has done its routine, and answered its one failing grading', async () => {
  const { items } = await visitor.get('/material-nonconformances');
  expect(items).toMatchObject([{ stockpile: 'Concrete sand', decision: { decision: 'accept' } }]);
  expect(items[0].pours).not.toEqual([]);

  const { parts } = await visitor.get('/binder/readiness');
  const withGaps = parts.filter(({ lines }: any) => lines.some(({ isGap }: any) => isGap));
  expect(withGaps.map(({ topic }: any) => topic)).toEqual(
    expect.not.arrayContaining(['shipped', 'results', 'routine', 'suppliers', 'tickets']),
  );
  expect(parts).toHaveLength(Object.keys(READINESS_TOPIC_NAMES).length);
});

test('its board has work for today, and one late break', async () => {
  const { due } = await visitor.get('/today');
  const late = due.filter(({ dueAt }: any) => Date.parse(dueAt) < Date.now() - 3_600_000);
  expect(late.map(({ step }: any) => step)).toEqual(['cylinders']);
  expect(due.map(({ step }: any) => step)).toContain('camber');
});

test("SAMPLE-1's bundle verifies, with its stamps and shipments", async () => {
  const { plant } = await visitor.get('/session');
  const { id } = (await visitor.get('/projects')).items.find(
    ({ name }: any) => name === 'SAMPLE-1',
  );
  const zip = started.server.app.get(Bundles).zip(plant, { id, code: 'SAMPLE-1' });
  const bundle = readBundle(await buffer(zip));
  expect(verifyBundle(bundle).verdict).toBe('pass');
  expect(bundle.lines.map((record) => record?.kind)).toEqual(
    expect.arrayContaining(['stamp', 'shipment', 'comment']),
  );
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
  expect(reached.sort()).toEqual(['get /api/v1/exports/people', 'get /api/v1/people']);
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
  await expect(fillWithSample(started.options)).rejects.toThrow('Name an empty folder');
});
