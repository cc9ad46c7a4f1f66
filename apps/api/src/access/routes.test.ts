import { randomUUID } from 'node:crypto';
import SwaggerParser from '@apidevtools/swagger-parser';
import { CSRF_HEADER, type Role, ROLE_NAMES } from '@castbook/contracts';
import { RECORD_KINDS } from '@castbook/records';
import { planPour } from '@castbook/records/test/planning';
import { REPLY_SCHEMAS } from '@castbook/replies/schemas';
import { Client } from '../../test/client';
import { foundOtherPlant } from '../../test/other-plant';
import { hire } from '../../test/staff';
import { useTestPlant } from '../../test/test-plant';
import {
  FOR_A_MACHINE_WITH_ITS_OWN_TOKEN,
  FOR_ANYONE,
  FOR_ROLES,
  ONLY_IN_PERSON,
} from '../../test/who-may-call';
import { Recorder } from '../ledger/recorder';
import { SESSION_COOKIE } from './session-cookie';
import { Sessions } from './sessions';

const nameOf = (method, path) => `${method} ${path.replace('/api/v1', '')}`;
const rolesFor = ({ name }) => FOR_ROLES.find(({ routes }) => routes.includes(name))?.roles ?? [];

const ROLES = Object.keys(ROLE_NAMES) as Role[];
const plant = useTestPlant();
const actors = {};
let document, routes, guarded, pour;

beforeAll(async () => {
  pour = await planPour(plant);
  const inspector = await hire(plant.administrator, 'inspector', { projectIds: [pour.projectId] });
  for (const role of ROLES) actors[role] = await (plant[role] ?? inspector).get('/session');
  document = await inspector.get('/api/openapi.json');
  routes = Object.entries<any>(document.paths).flatMap(([path, item]) =>
    Object.entries<any>(item).map(([verb, operation]) => {
      const method = verb.toUpperCase();
      return {
        name: nameOf(method, path),
        method,
        path,
        permission: operation['x-permission'],
        ...operation,
      };
    }),
  );
  guarded = routes.filter((route) => route.permission);
});

/** A session for each call, since a route may end the one that it is called with. */
async function signedInAs({ id, plant: { id: plantId } }) {
  const { token } = await plant.server.app.get(Sessions).open(id, plantId, undefined, 'sign-in');
  return { cookie: `${SESSION_COOKIE}=${token}`, [CSRF_HEADER]: '1' };
}

async function call({ method, path }, headers, id = randomUUID()) {
  const response = await fetch(plant.server.url + path.replaceAll(/\{\w+\}/g, id), {
    method,
    headers: { ...headers, 'content-type': 'application/json' },
    body: method === 'GET' ? undefined : '{}',
    redirect: 'manual',
  });
  const isEndless = response.headers.get('content-type')?.includes('event-stream');
  const text = isEndless ? await response.body!.cancel() : await response.text();
  return { status: response.status, text: text ?? '' };
}

async function namesWhere(candidates, isWrong) {
  const names: string[] = [];
  for (const route of candidates) if (await isWrong(route)) names.push(route.name);
  return names;
}

test('OpenAPI lists exactly the routes that the router has', () => {
  const { stack } = plant.server.app.getHttpAdapter().getInstance().router;
  const served = stack.flatMap(({ route }: any) =>
    Object.keys(route?.methods ?? {}).map((method) =>
      nameOf(method.toUpperCase(), route.path.replaceAll(/:(\w+)/g, '{$1}')),
    ),
  );
  expect(served.sort()).toEqual(routes.map((route) => route.name).sort());
});

test('every route is in the table of who may call it, once', () => {
  const namesOf = (keep) =>
    routes
      .filter(keep)
      .map(({ name }) => name)
      .sort();
  const forRoles = FOR_ROLES.flatMap((row) => row.routes);
  expect(namesOf(({ permission }) => permission)).toEqual(forRoles.toSorted());
  expect(namesOf(({ security }) => security?.length === 0)).toEqual(FOR_ANYONE.toSorted());
  expect(namesOf(({ security }) => security?.[0]?.ownToken)).toEqual(
    FOR_A_MACHINE_WITH_ITS_OWN_TOKEN.toSorted(),
  );
  expect(namesOf((route) => route['x-in-person'])).toEqual(ONLY_IN_PERSON.toSorted());
  expect(routes).toHaveLength(
    [...forRoles, ...FOR_ANYONE, ...FOR_A_MACHINE_WITH_ITS_OWN_TOKEN].length,
  );
});

test('every other route turns away someone who is signed out', async () => {
  const shut = routes.filter((route) => !FOR_ANYONE.includes(route.name));
  const headers = { [CSRF_HEADER]: '1' };
  expect(
    await namesWhere(shut, async (route) => (await call(route, headers)).status !== 401),
  ).toEqual([]);
});

test.each(ROLES)('the %s gets through exactly where the table says', async (role) => {
  let headers = await signedInAs(actors[role]);
  const wrong = await namesWhere(guarded, async (route) => {
    const { status, text } = await call(route, headers);
    if (status < 300 && route.method !== 'GET') headers = await signedInAs(actors[role]);
    const isTurnedAway = status === 403 && text.includes('not open to the role');
    return [401, 500].includes(status) || isTurnedAway === rolesFor(route).includes(role);
  });
  expect(wrong).toEqual([]);
});

test('no change is taken from a browser without the header that other sites cannot send', async () => {
  const { cookie } = await signedInAs(actors['administrator']);
  const changes = routes.filter((route) => route.method !== 'GET' && !route.security?.length);
  const forged = async (route) =>
    (await call(route, { cookie, origin: 'https://other.test' })).text;
  expect(
    await namesWhere(changes, async (route) => !(await forged(route)).includes(CSRF_HEADER)),
  ).toEqual([]);
});

test("an inspector can write no record but the owner's own, by any route", async () => {
  const recorder = plant.server.app.get(Recorder);
  const isTheirOwn = ({ name, permission }) => permission === 'inspect' || name === 'signature';
  for (const kind of RECORD_KINDS.filter((each) => !isTheirOwn(each))) {
    const entry = { id: randomUUID(), kind: kind.name, pourId: pour.pourId, data: {} };
    const code = await recorder.record(actors['inspector'], entry).catch((error) => error.code);
    expect([kind.name, code]).toEqual([kind.name, 'forbidden']);
  }

  const before = await plant.database.ledgerEntry.count();
  for (const route of guarded.filter(
    (each) => each.method !== 'GET' && rolesFor(each).includes('inspector'),
  )) {
    await call(route, await signedInAs(actors['inspector']), pour.pourId);
  }
  expect(await plant.database.ledgerEntry.count()).toBe(before);
});

test("no route shows one plant's records to another, or writes to them", async () => {
  const other = await foundOtherPlant(plant.administrator);
  const ids: string[] = [
    pour.pourId,
    pour.projectId,
    pour.markId,
    pour.bedId,
    pour.pieceIds[0],
    actors['engineer'].id,
  ];
  const leaks = async (route, { cookie }) => {
    const asked = route.path.includes('{') ? ids : [randomUUID()];
    const replies = await Promise.all(asked.map((id) => call(route, { cookie }, id)));
    return replies.some(({ status, text }) => status < 300 && ids.some((id) => text.includes(id)));
  };
  const reading = guarded.filter((route) => route.method === 'GET');
  const readerOf = (staff, route) =>
    rolesFor(route).includes('engineer') ? staff.engineer : staff.administrator;
  expect(await namesWhere(reading, (route) => leaks(route, readerOf(other, route)))).toEqual([]);
  expect(await leaks({ method: 'GET', path: '/api/v1/pours/{id}' }, plant.engineer)).toBe(true);

  const place = { pieceId: pour.pieceIds[0], position: 9 };
  expect(
    (await other.technician.attempt('line-place', place, { pourId: pour.pourId })).status,
  ).toBe(404);
  const piece = await other.engineer.attempt('piece', { markId: pour.markId, name: 'Stray' });
  expect(piece.body.error.field).toBe('markId');
  const person = { name: 'Engineer', role: 'engineer', retired: true };
  expect(
    (await other.administrator.send('PUT', `/people/${actors['engineer'].id}`, person)).status,
  ).toBe(404);
});

describe('the OpenAPI document', () => {
  test('is valid', async () => {
    await expect(
      SwaggerParser.validate(JSON.parse(JSON.stringify(document))),
    ).resolves.toBeDefined();
  });

  test('gives each operation its own id, a summary and its path parameters', async () => {
    expect(new Set(routes.map((route) => route.operationId)).size).toBe(routes.length);
    const lacking = await namesWhere(routes, ({ path, summary, parameters }) => {
      const declared = parameters
        .filter((each) => each.in === 'path')
        .map((each) => `{${each.name}}`);
      return !summary || declared.sort().join() !== (path.match(/\{\w+\}/g) ?? []).sort().join();
    });
    expect(lacking).toEqual([]);
  });

  test('describes queries, bodies and receipts', async () => {
    const { get, post } = document.paths['/api/v1/beds'];
    expect(get.parameters).toContainEqual(expect.objectContaining({ name: 'search', in: 'query' }));
    const bodyOf = ({ requestBody }) => requestBody.content['application/json'].schema;
    expect(bodyOf(post).properties.data.required).toContain('length');
    expect(bodyOf(document.paths['/api/v1/people'].post).required).toContain('login');
    expect(post.responses[201].content['application/json'].schema.$ref).toMatch(/Receipt$/);
  });

  // `Client` holds every reply of every server test against its schema.
  test('has a route for each reply that is described, and describes what a route answers', async () => {
    const names = routes.map(({ name }) => name.replace('/api/', '/'));
    expect(names).toEqual(expect.arrayContaining(Object.keys(REPLY_SCHEMAS.routes)));
    const reading = routes.filter(
      ({ method, path }) => method === 'GET' && !path.includes('/openid'),
    );
    expect(await namesWhere(reading, ({ responses }) => !responses[200]?.content)).toEqual([]);
  });

  test('is not met by a reply with a field too many or too few', async () => {
    const url = `${plant.server.url}/api/v1/today`;
    const reply = await plant.engineer.send('GET', '/today');
    for (const change of [{ surprise: 1 }, { beds: undefined }]) {
      const changed = { ...reply, body: { ...reply.body, ...change } };
      expect(() => Client.checkReply!('GET', url, changed)).toThrow('is not as OpenAPI says');
    }
  });
});
