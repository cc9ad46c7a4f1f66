import { MINUTE_MS } from '@castbook/engine';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { Client } from '../../../test/client';
import { useEmptyServer } from '../../../test/empty-server';
import { hire, PASSWORD, setUpPlant } from '../../../test/staff';
import { Passwords } from '../../access/passwords';
import { startServer } from '../../start-server';

const METRICS_TOKEN = 'a-token-for-prometheus';
const logged: string[] = [];
let provider, issuer, staff;
let minutesAhead = 0;

beforeAll(async () => {
  provider = fork(path.join(__dirname, '../../../test/identity-provider.mjs'), {
    silent: true,
    execArgv: [],
  });
  [issuer] = await once(provider, 'message');
});
afterAll(() => provider.kill());

const started = useEmptyServer(() => ({
  behindProxy: true,
  openId: { issuer, clientId: 'castbook', clientSecret: 'a-client-secret', name: 'Test provider' },
  metricsToken: METRICS_TOKEN,
  log: { level: 'info', to: { write: (line) => logged.push(line) } },
  clock: { now: () => new Date(Date.now() + minutesAhead * MINUTE_MS) },
}));

beforeAll(async () => {
  provider.send({
    client_id: 'castbook',
    client_secret: 'a-client-secret',
    token_endpoint_auth_method: 'client_secret_post',
    redirect_uris: [`${started.server.url}/api/v1/session/openid/callback`],
  });
  await once(provider, 'message');
  staff = await setUpPlant(started.server.setupLink!);
});

/** `from` is only the proxy's header. Every connection is on loopback. */
function trySignIn(login, password, from, url = started.server.url) {
  const headers = { 'x-forwarded-for': from, 'x-forwarded-proto': 'https' };
  return new Client(url).send('POST', '/session', { login, password }, headers);
}

async function statusesOf(count: number, attempt) {
  const replies = await Promise.all(
    Array.from({ length: count }, (_each, index) => attempt(index)),
  );
  return replies.map((reply: any) => reply.status).sort();
}

describe('passwords', () => {
  test('an unknown name is answered and throttled just as a known one, across two instances', async () => {
    const second = await startServer(started.options);
    try {
      const urls = [started.server.url, second.url];
      for (const login of ['technician', 'nobody']) {
        const statuses = await statusesOf(12, (index) =>
          trySignIn(login, 'wrong', '192.0.2.1', urls[index % 2]),
        );
        expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);
      }
    } finally {
      await second.close();
    }
    const [known, unknown] = [
      await trySignIn('technician', 'wrong', '192.0.2.2'),
      await trySignIn('nobody', 'wrong', '192.0.2.2'),
    ];
    expect(known.body).toEqual(unknown.body);
    expect((await trySignIn('technician', PASSWORD, '192.0.2.1')).status).toBe(429);
    expect((await trySignIn('technician', PASSWORD, '192.0.2.2')).status).toBe(201);
    minutesAhead += 16;
    expect((await trySignIn('technician', PASSWORD, '192.0.2.1')).status).toBe(201);
  });

  test('an account is throttled across addresses, until its password is reset', async () => {
    const { id } = await (
      await hire(staff.administrator, 'engineer', { login: 'guessed' })
    ).get('/session');
    const statuses = await statusesOf(31, (index) =>
      trySignIn('guessed', 'wrong', `198.51.100.${index}`),
    );
    expect(statuses.slice(-2)).toEqual([401, 429]);
    const link = await staff.administrator.ok('POST', `/people/${id}/link`);
    await new Client(started.server.url).ok('POST', '/link/password', {
      token: link.path.split('#')[1],
      password: PASSWORD,
    });
    expect((await trySignIn('guessed', PASSWORD, '192.0.2.3')).status).toBe(201);
  });

  test('many right sign-ins at once are all let in', async () => {
    const statuses = await statusesOf(16, () => trySignIn('engineer', PASSWORD, '192.0.2.6'));
    expect(statuses).toEqual(Array(16).fill(201));
  });

  test('an address is throttled across accounts', async () => {
    const statuses = await statusesOf(101, (index) =>
      trySignIn(`name-${index}`, 'wrong', '192.0.2.4'),
    );
    expect(statuses.slice(-2)).toEqual([401, 429]);
  });

  test('asking again, as for a signature, counts only wrong tries', async () => {
    const passwords = started.server.app.get(Passwords);
    const actor = await staff.engineer.get('/session');
    await passwords.confirm(actor, PASSWORD);
    for (let tries = 0; tries < 10; tries++) {
      await expect(passwords.confirm(actor, 'wrong')).rejects.toMatchObject({ field: 'password' });
    }
    await expect(passwords.confirm(actor, PASSWORD)).rejects.toMatchObject({ code: 'throttled' });
  });

  test("the cookie is secure behind a proxy's HTTPS", async () => {
    const { headers } = await trySignIn('engineer', PASSWORD, '192.0.2.5');
    expect(headers.get('set-cookie')).toMatch(/HttpOnly; Secure; SameSite=Lax/);
  });
});

describe('OpenID Connect', () => {
  /** Follows redirects and fills the provider's forms, until Castbook sends it to a page. */
  async function signInAs(
    account: string,
    { returnTo = '/pours/', alter = (url: URL): unknown => url } = {},
  ) {
    const cookies = new Map();
    let url = new URL(
      `/api/v1/session/openid?${new URLSearchParams({ returnTo })}`,
      started.server.url,
    );
    let body: URLSearchParams | undefined;
    while (url.origin === issuer || url.pathname.startsWith('/api/')) {
      if (url.pathname.endsWith('/callback')) alter(url);
      const cookie = [...cookies.values()].join('; ');
      const response = await fetch(url, {
        method: body ? 'POST' : 'GET',
        body,
        headers: { cookie },
        redirect: 'manual',
      });
      for (const each of response.headers.getSetCookie())
        cookies.set(each.split('=')[0], each.split(';')[0]);
      const prompt = /name="prompt" value="(\w+)"/.exec(await response.text())?.[1];
      body = prompt ? new URLSearchParams({ prompt, login: account, password: 'any' }) : undefined;
      if (!prompt) url = new URL(response.headers.get('location')!, url);
    }
    const client = new Client(started.server.url);
    client.cookie = cookies.get('castbook_session') ?? '';
    return {
      page: url.href.replace(started.server.url, ''),
      name: (await client.send('GET', '/session')).body.name,
    };
  }

  beforeAll(async () => {
    for (const name of ['Lab', 'Yard']) {
      await staff.administrator.ok('POST', '/people', {
        name,
        login: `${name}@plant.test`,
        role: 'technician',
      });
    }
  });

  test('someone who was added signs in, and a later holder of their address does not', async () => {
    expect(await signInAs('1,Lab@plant.test,verified')).toEqual({ page: '/pours/', name: 'Lab' });
    expect(await signInAs('2,lab@plant.test,verified')).toEqual({ page: '/?sign-in=unknown' });
  });

  test('the log says why someone was turned away', async () => {
    await signInAs('9,yard@plant.test');
    expect(logged.join()).toContain('The provider sent no verified email');
  });

  test.each(['3,stranger@plant.test,verified', '4,yard@plant.test'])(
    '%s is turned away',
    async (account) => {
      expect(await signInAs(account)).toEqual({ page: '/?sign-in=unknown' });
    },
  );

  test("an answer to someone else's attempt is refused", async () => {
    const alter = (url: URL) => url.searchParams.set('state', 'another');
    expect(await signInAs('1,Lab@plant.test,verified', { alter })).toEqual({
      page: '/?sign-in=failed',
    });
  });

  test.each(['//other.test/', '/\\other.test', 'https://other.test/'])(
    'it never returns to %s',
    async (returnTo) => {
      expect((await signInAs('1,Lab@plant.test,verified', { returnTo })).page).toBe('/');
    },
  );
});

describe('watching the server', () => {
  test('the log is JSON, notes wrong sign-ins, and holds no secret', () => {
    const wrong = { level: 'warn', route: '/api/v1/session', status: 401, address: '192.0.2.1' };
    expect(logged.map((line) => JSON.parse(line))).toContainEqual(expect.objectContaining(wrong));
    const secrets = [
      PASSWORD,
      'a-client-secret',
      'code=',
      staff.engineer.cookie.split('=')[1],
      started.server.setupLink!.split('#')[1],
    ];
    expect(secrets.filter((secret) => logged.join().includes(secret))).toEqual([]);
  });

  test('readiness is open, and metrics need their own token', async () => {
    const client = new Client(started.server.url);
    expect(await client.get('/api/ready')).toEqual({ status: 'ready' });
    expect((await staff.administrator.send('GET', '/api/metrics')).status).toBe(401);
    const { bytes } = await client.send('GET', '/api/metrics', undefined, {
      authorization: `Bearer ${METRICS_TOKEN}`,
    });
    expect(bytes.toString()).toContain('castbook_records_total{kind="plant"} 1');
    expect(bytes.toString()).toContain(
      'seconds_count{method="GET",route="/api/ready",status="200"} 1',
    );
  });
});
