import { randomUUID } from 'node:crypto';
import { addProject, hoursAgo, unique } from '@castbook/records/test/planning';
import { Client } from '../../../test/client';
import { foundOtherPlant, signIn } from '../../../test/other-plant';
import { hire, PASSWORD } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';

const NEW_PASSWORD = 'a password of my own';
const plant = useTestPlant();

async function newcomer(role = 'technician', more = {}) {
  const login = unique(role);
  const client = await hire(plant.administrator, role, { login, ...more });
  const { id, name } = await client.get('/session');
  const change = (changes) =>
    plant.administrator.send('PUT', `/people/${id}`, { name, role, ...more, ...changes });
  return { id, login, client, change };
}

function useLink({ path }, more = {}, client = new Client(plant.server.url)) {
  return client.send('POST', '/link/password', {
    token: path.split('#')[1],
    password: NEW_PASSWORD,
    ...more,
  });
}

async function reasonsFor(userId: string) {
  const where = { kind: 'person', body: { path: ['data', 'userId'], equals: userId } };
  const records = await plant.database.ledgerEntry.findMany({
    where,
    orderBy: { sequence: 'asc' },
  });
  return records.map(({ body }: any) => body.corrects?.reason);
}

const statusOf = async (client: Client, headers = {}) =>
  (await client.send('GET', '/session', undefined, headers)).status;

describe('people', () => {
  test('a person chooses their password through a link that works once', async () => {
    const person = { name: 'Night technician', login: 'Night@Plant.test', role: 'technician' };
    const { id, link } = await plant.administrator.ok('POST', '/people', person);
    const standing = async () =>
      (await plant.administrator.get('/people')).find((each) => each.userId === id).standing;
    expect(await standing()).toBe('invited');
    expect((await useLink(link, { password: 'short' })).body.error.field).toBe('password');

    const replies = await Promise.all([useLink(link), useLink(link)]);
    expect(replies.map((reply) => reply.status).sort()).toEqual([201, 403]);
    await signIn(plant.server.url, 'night@plant.test', NEW_PASSWORD);
    expect(await standing()).toBe('active');
    expect((await plant.administrator.send('POST', '/people', person)).body.error.field).toBe(
      'login',
    );
  });

  test('a reset replaces earlier links, and ends the old password and sessions', async () => {
    const { id, login, client } = await newcomer();
    const first = await plant.administrator.ok('POST', `/people/${id}/link`);
    const second = await plant.administrator.ok('POST', `/people/${id}/link`);
    expect([(await useLink(first)).status, (await useLink(second)).status]).toEqual([403, 201]);
    expect(await statusOf(client)).toBe(401);
    await expect(signIn(client.url, login)).rejects.toThrow('401');
    expect(await reasonsFor(id)).toContain('Given a link to choose a password.');
  });

  test('a change holds at once, and each is in the ledger', async () => {
    const { id, login, client, change } = await newcomer();
    await change({ role: 'engineer' });
    expect((await client.get('/session')).role).toBe('engineer');
    const link = await plant.administrator.ok('POST', `/people/${id}/link`);

    await change({ role: 'engineer', retired: true });
    expect(await plant.technician.get('/people/staff')).not.toContainEqual(
      expect.objectContaining({ id }),
    );
    await expect(signIn(client.url, login)).rejects.toThrow('The name or the password is wrong');
    await change({ role: 'engineer' });
    expect([await statusOf(client), (await useLink(link)).status]).toEqual([401, 403]);
    await signIn(client.url, login);
    expect((await reasonsFor(id)).slice(1)).toEqual([
      'Role changed to Engineer.',
      'Given a link to choose a password.',
      'Access ended.',
      'Access given back.',
    ]);
  });

  test('an inspector sees the named projects until the date, and a refused change changes nothing', async () => {
    const [{ projectId }] = [await addProject(plant), await addProject(plant)];
    const { client, change } = await newcomer('inspector', {
      projectIds: [projectId],
      expiresAt: hoursAgo(-1),
    });
    expect((await change({ projectIds: [randomUUID()] })).body.error.field).toBe('projectIds.0');
    expect((await client.get('/projects')).items.map((each) => each.id)).toEqual([projectId]);
    await change({ expiresAt: hoursAgo(1) });
    expect(await statusOf(client)).toBe(401);
  });

  test('the last administrator stays, even when two step down at once', async () => {
    const { id, name } = await plant.administrator.get('/session');
    for (const change of [{ retired: true }, { role: 'engineer' }, { expiresAt: hoursAgo(-24) }]) {
      const reply = await plant.administrator.send('PUT', `/people/${id}`, {
        name,
        role: 'administrator',
        ...change,
      });
      expect(reply.body.error.message).toContain('last administrator');
    }
    expect(await reasonsFor(id)).toHaveLength(1);

    const { administrator } = await foundOtherPlant(plant.administrator);
    const both = (await administrator.get('/people')).filter(
      (each) => each.role === 'administrator',
    );
    await Promise.all(
      both.map((each) =>
        administrator.send('PUT', `/people/${each.userId}`, { name: each.name, role: 'engineer' }),
      ),
    );
    const plantId = (await administrator.get('/session')).plant.id;
    expect(
      await plant.database.membership.count({ where: { plantId, role: 'administrator' } }),
    ).toBe(1);
  });
});

describe('a person in two plants', () => {
  test("neither plant's administrator can take the account over", async () => {
    const { id, login, client } = await newcomer();
    const home = (await client.get('/session')).plant.id;
    const { administrator } = await foundOtherPlant(plant.administrator);
    const plantId = (await administrator.get('/session')).plant.id;
    const keptReset = await plant.administrator.ok('POST', `/people/${id}/link`);
    const person = { name: 'Visitor', login, role: 'engineer' };
    expect(
      (await administrator.send('POST', '/people', { ...person, password: NEW_PASSWORD })).status,
    ).toBe(409);

    const { link } = await administrator.ok('POST', '/people', person);
    await administrator.ok('PUT', `/people/${id}`, { name: 'Technician', role: 'administrator' });
    expect((await client.send('PUT', '/account/plant', { plantId })).status).toBe(404);
    expect((await useLink(link, {}, administrator)).body.error.field).toBe('currentPassword');
    expect((await useLink(link, { currentPassword: 'a wrong guess' })).status).toBe(400);
    expect((await useLink(link, { currentPassword: PASSWORD })).body.plant.id).toBe(plantId);

    expect([await statusOf(client), (await useLink(keptReset)).status]).toEqual([401, 403]);
    for (const each of [administrator, plant.administrator]) {
      expect((await each.send('POST', `/people/${id}/link`)).status).toBe(403);
      const renamed = await each.send('PUT', `/people/${id}`, { name: 'Other', role: 'engineer' });
      expect(renamed.body.error.field).toBe('name');
    }

    const again = await signIn(client.url, login, NEW_PASSWORD);
    expect(await again.get('/session')).toMatchObject({ role: 'administrator', units: 'si' });
    await again.ok('PUT', '/account/plant', { plantId: home });
    expect(await again.get('/session')).toMatchObject({ role: 'technician', units: 'us' });
  });
});

describe('your own account', () => {
  test('a new password needs the old one, and signs other browsers out', async () => {
    const { login, client } = await newcomer();
    const other = await signIn(client.url, login);
    const change = (currentPassword) =>
      client.send('PUT', '/account/password', { currentPassword, password: NEW_PASSWORD });
    expect((await change(undefined)).body.error.field).toBe('currentPassword');
    expect((await change('not the password')).status).toBe(400);
    expect((await change(PASSWORD)).status).toBe(204);
    expect([await statusOf(client), await statusOf(other)]).toEqual([200, 401]);
  });

  test('a session is revoked only by its owner', async () => {
    const { login, client } = await newcomer();
    const other = await signIn(client.url, login);
    const { id } = (await client.get('/account/sessions')).find((each) => !each.isCurrent);
    expect((await plant.engineer.send('DELETE', `/account/sessions/${id}`)).status).toBe(404);
    await client.ok('DELETE', `/account/sessions/${id}`);
    expect([await statusOf(client), await statusOf(other)]).toEqual([200, 401]);
  });

  test("units follow the plant's settings unless they are chosen", async () => {
    const { administrator, engineer, technician } = await foundOtherPlant(plant.administrator);
    await engineer.ok('PUT', '/account/units', { units: 'si' });
    const { id } = await administrator.ok('PUT', '/plant', {
      name: 'Renamed',
      timeZone: 'America/Denver',
      units: 'us',
    });
    expect((await engineer.get('/session')).units).toBe('si');
    expect(await technician.get('/session')).toMatchObject({
      units: 'us',
      plant: { timeZone: 'America/Denver' },
    });
    expect(await plant.database.ledgerEntry.count({ where: { plantId: id, kind: 'plant' } })).toBe(
      2,
    );
  });
});

describe('API tokens', () => {
  async function tokenOf(client: Client, role: string) {
    const { id, token } = await client.ok('POST', '/account/tokens', { name: 'Script', role });
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const post = (path, body) =>
      fetch(`${client.url}/api/v1${path}`, { method: 'POST', headers, body: JSON.stringify(body) });
    return { id, token, post, status: () => statusOf(new Client(client.url), headers) };
  }
  const bed = () => ({
    id: randomUUID(),
    data: { name: unique('Bed'), type: 'abutment', length: '400 ft' },
  });

  test('one writes as its maker with no other header, makes no more tokens, and can be revoked', async () => {
    const { id, client } = await newcomer('engineer');
    const made = await tokenOf(client, 'engineer');
    expect(await (await made.post('/beds', bed())).json()).toMatchObject({
      record: { author: { id } },
    });
    expect((await made.post('/account/tokens', { name: 'More', role: 'engineer' })).status).toBe(
      403,
    );
    expect(
      await statusOf(new Client(client.url), { cookie: `castbook_session=${made.token}` }),
    ).toBe(401);
    expect(JSON.stringify(await plant.database.session.findMany())).not.toContain(made.token);
    await client.ok('DELETE', `/account/sessions/${made.id}`);
    expect(await made.status()).toBe(401);
  });

  test("one never has more than its maker's role", async () => {
    const { client, change } = await newcomer('engineer');
    const above = await client.send('POST', '/account/tokens', {
      name: 'Script',
      role: 'administrator',
    });
    expect(above.body.error.field).toBe('role');
    const [lesser, full] = [await tokenOf(client, 'technician'), await tokenOf(client, 'engineer')];
    expect((await lesser.post('/beds', bed())).status).toBe(403);
    await change({ role: 'technician' });
    expect([await lesser.status(), await full.status()]).toEqual([200, 401]);
    await change({ role: 'inspector' });
    expect(await lesser.status()).toBe(401);
  });
});
