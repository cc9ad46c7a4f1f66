import type { MailSettings } from '@castbook/contracts';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { listen, until } from '../../../test/loopback';
import { startMailServer } from '../../../test/mail-server';
import { useTestPlant } from '../../../test/test-plant';
import { MailTokens, tokenUrlOf } from './mail-tokens';
import { Mailer } from './mailer';

const plant = useTestPlant();

const SECRET = 'right~secret+&=';
const MESSAGE = {
  ...{ id: 'one', plant: 'Plant', title: 'Title', detail: 'Detail', path: '/' },
  ...{ isUrgent: false, raisedAt: '2026-03-07T23:10:00.000Z' },
};

let requests: Record<string, string>[];
let revoked: string[];
let smtp: Awaited<ReturnType<typeof startMailServer>>;
let settings: MailSettings;

/** Answers in the form that Microsoft documents. */
const tokenServer = http.createServer(async (request, response) => {
  const form = Object.fromEntries(new URLSearchParams(await text(request)));
  requests.push(form);
  if (request.url === '/moved') return void response.writeHead(307, { location: '/token' }).end();
  if (request.url === '/page') return void response.end('<html>');
  if (form.client_secret === SECRET) {
    const grant = { token_type: 'Bearer', expires_in: 3599, access_token: `t${requests.length}` };
    return void response.end(JSON.stringify(grant));
  }
  const error_description = `AADSTS7000215: Invalid secret ${form.client_secret}.\r\nTrace ID: 1`;
  response.writeHead(401).end(JSON.stringify({ error: 'invalid_client', error_description }));
});

beforeAll(async () => {
  smtp = await startMailServer((token) => !revoked.includes(token));
  settings = {
    ...{ host: '127.0.0.1', port: smtp.port, security: 'none', from: 'qc@example.com' },
    ...{ signIn: 'microsoft', tenant: 'example.com', clientId: 'app', clientSecret: SECRET },
    tokenUrl: `http://127.0.0.1:${await listen(tokenServer)}/token`,
    to: ['night@example.com'],
  };
});

beforeEach(() => {
  requests = [];
  revoked = [];
});

afterAll(() => {
  smtp.close();
  tokenServer.close();
});

const addresses = () => plant.administrator.get('/alerts/addresses');
const save = (changes: object) =>
  plant.administrator.send('PUT', '/alerts/mail', { ...settings, ...changes });

test('a test alert says why Microsoft refused, and goes out once the secret is right', async () => {
  await save({ clientSecret: 'mistyped' });
  await plant.administrator.ok('POST', '/alerts/test');
  await until(async () => (await addresses()).undelivered.length > 0);
  expect((await addresses()).undelivered[0].error).toMatch(
    /^Microsoft refused the sign-in\..* It said: AADSTS7000215: Invalid secret …\.$/,
  );

  await save({});
  await until(async () => (await addresses()).undelivered.length === 0);
  expect(requests.at(-1)).toEqual({
    grant_type: 'client_credentials',
    client_id: 'app',
    client_secret: SECRET,
    scope: 'https://outlook.office365.com/.default',
  });
  expect(smtp.signIns.at(-1)).toBe(
    `user=qc@example.com\x01auth=Bearer t${requests.length}\x01\x01`,
  );
  expect(smtp.messages).toContainEqual(expect.objectContaining({ to: 'night@example.com' }));
});

test('the client secret is encrypted, never returned, and kept only for the same servers and app', async () => {
  await save({ password: 'unused' });
  expect((await addresses()).mail).toEqual({ ...settings, clientSecret: undefined });
  expect(JSON.stringify(await plant.database.alertRoute.findMany())).not.toMatch(/right|password/);

  const refusedField = async (changes: object) =>
    (await save({ clientSecret: undefined, ...changes })).body?.error?.field;
  expect(await refusedField({ from: 'lab@example.com' })).toBeUndefined();
  expect(await refusedField({ host: 'localhost' })).toBe('clientSecret');
  expect(await refusedField({ clientId: 'other' })).toBe('clientSecret');
  expect(await refusedField({ tokenUrl: `${settings.tokenUrl}2` })).toBe('clientSecret');
  expect(await refusedField({ tokenUrl: 'http://a:b@127.0.0.1/' })).toBe('tokenUrl');
  expect(await refusedField({ tenant: '../x' })).toBe('tenant');
  expect(await refusedField({ tenant: undefined })).toBe('tenant');
  expect(await refusedField({ clientId: undefined })).toBe('clientId');

  await save({ signIn: 'password' });
  expect(JSON.stringify(await plant.database.alertRoute.findMany())).not.toContain('client');
});

test('settings with a password sign in as they did', async () => {
  const { host, port, security, from } = settings;
  const old = { host, port, security, from, username: 'qc', password: 'word' };
  await plant.server.app.get(Mailer).send('plant', old, from, MESSAGE);
  expect(smtp.signIns.at(-1)).toBe('\0qc\0word');
});

test('a token that the mail server refuses is explained, and is not used again', async () => {
  const send = () => plant.server.app.get(Mailer).send('plant', settings, settings.from, MESSAGE);
  await send();
  revoked = ['t1'];
  await expect(send()).rejects.toThrow(/SMTP\.SendAsApp.*535 5\.7\.3/);
  await send();
  expect(requests).toHaveLength(2);
});

test('a token is kept until five minutes before it expires, or the settings change', async () => {
  let minutes = 0;
  const tokens = new MailTokens({ now: () => new Date(minutes * 60_000) });
  expect(await tokens.get('plant', settings)).toBe('t1');
  minutes = 54;
  expect(await tokens.get('plant', settings)).toBe('t1');
  minutes = 55;
  expect(await tokens.get('plant', settings)).toBe('t2');
  expect(await tokens.get('plant', { ...settings, clientId: 'other' })).toBe('t3');
});

test.each([
  ['moved', 307],
  ['page', 200],
])('the secret goes no further than a token address that answers /%s', async (path, status) => {
  const tokenUrl = new URL(path, settings.tokenUrl).href;
  const token = plant.server.app.get(MailTokens).get('other', { ...settings, tokenUrl });
  await expect(token).rejects.toThrow(`answered with status ${status} and no token`);
  expect(requests).toHaveLength(1);
});

test("the token address is the tenant's own unless another is given", () => {
  expect(tokenUrlOf({ tenant: 'example.com' })).toBe(
    'https://login.microsoftonline.com/example.com/oauth2/v2.0/token',
  );
});
