import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import path from 'node:path';
import { startServer } from '@castbook/api';
import { DAY_MS } from '@castbook/engine';
import { createTestDatabase } from '../../../api/test/database';
import { PASSWORD, setUpPlant } from '../../../api/test/staff';
import { temporaryFolders } from '../../test/folders';
import { Authority } from './authority';
import { givenHttps, ownHttps } from './https-config';

const NAME = 'qc.plant.test';
const newFolder = temporaryFolders();

/** Always connects to loopback. `name` is only what the client asks for and checks. */
async function ask(protocol, port, name, { body = undefined as object | undefined, ...options }) {
  const headers = { host: `${name}:${port}`, 'content-type': 'application/json' };
  const request = protocol.request({ host: '127.0.0.1', port, headers, agent: false, ...options });
  const [response] = await once(request.end(JSON.stringify(body)), 'response');
  return { ...response, headers: response.headers, bytes: Buffer.concat(await response.toArray()) };
}

describe('the authority', () => {
  const file = path.join(newFolder(), 'authority.pem');
  let authority: Authority;
  beforeAll(async () => {
    authority = await Authority.keptIn(file, [NAME, '127.0.0.1']);
  });

  async function handshake(names: string[], asked: string) {
    const server = https.createServer(await authority.issue(names), (_request, reply) =>
      reply.end(),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as { port: number };
    return ask(https, port, asked, { ca: authority.certificate }).finally(() => server.close());
  }

  test.each([NAME, '127.0.0.1'])('vouches for %s', async (name) => {
    expect((await handshake([name], name)).statusCode).toBe(200);
  });

  test.each(['bank.test', 'other.plant.test', '192.0.2.7'])('cannot vouch for %s', async (name) => {
    await expect(handshake([name], name)).rejects.toThrow('permitted subtree violation');
  });

  test("issues what Apple's devices ask for, good on a tablet whose clock is a day behind", async () => {
    const leaf = new X509Certificate((await authority.issue([NAME])).cert);
    expect(leaf).toMatchObject({
      subjectAltName: `DNS:${NAME}`,
      keyUsage: ['1.3.6.1.5.5.7.3.1'],
      ca: false,
    });
    expect(Date.parse(leaf.validTo) - Date.parse(leaf.validFrom)).toBeLessThan(398 * DAY_MS);
    expect(Date.parse(leaf.validFrom)).toBeLessThan(Date.now() - DAY_MS);
  });

  test('is private, and stays the same when the names change', async () => {
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
    const again = await Authority.keptIn(file, ['new.plant.test']);
    expect([again.certificate, again.names]).toEqual([authority.certificate, [NAME, '127.0.0.1']]);
  });

  test("a plant's own certificate gives its names, and a key that is not its own is refused", async () => {
    const [cert, key] = ['cert.pem', 'key.pem'].map((name) => path.join(path.dirname(file), name));
    const issued = await authority.issue([NAME, '127.0.0.1']);
    fs.writeFileSync(cert, issued.cert);
    fs.writeFileSync(key, issued.key);
    expect((await givenHttps({ cert, key, httpsPort: 0 }))!.names).toEqual([NAME, '127.0.0.1']);
    await expect(givenHttps({ cert, key: file, httpsPort: 0 })).rejects.toThrow('and its key');
    await expect(givenHttps({ cert, httpsPort: 0 })).rejects.toThrow('Give both');
  });
});

test('a tablet fetches the certificate over HTTP, is sent to HTTPS, and signs in there', async () => {
  const database = await createTestDatabase();
  const keysDir = newFolder();
  const config = await ownHttps({ httpsPort: 0, name: [NAME] }, keysDir);
  const server = await startServer({
    databaseUrl: database.url,
    keysDir,
    host: '127.0.0.1',
    port: 0,
    https: config,
  });
  try {
    const { technician } = await setUpPlant(server.setupLink!);
    const { addresses, authority } = await technician.get('/tablet-access');
    const [plain, secure] = [new URL(addresses[0].certificateUrl), new URL(addresses[0].appUrl)];
    expect([plain.hostname, secure.hostname]).toEqual([NAME, NAME]);

    const fetched = new X509Certificate(
      (await ask(http, plain.port, NAME, { path: plain.pathname })).bytes,
    );
    expect(fetched.fingerprint256).toBe(authority.fingerprint);
    const moved = await ask(http, plain.port, NAME, { path: '/piece/?id=1' });
    expect(moved.headers.location).toBe(`${secure.origin}/piece/?id=1`);

    const body = { login: 'technician', password: PASSWORD };
    const signIn = { method: 'POST', path: '/api/v1/session', body, ca: fetched.toString() };
    const { headers } = await ask(https, secure.port, NAME, signIn);
    expect(headers['set-cookie'][0]).toMatch(/HttpOnly; Secure; SameSite=Lax/);
  } finally {
    await server.close();
    await database.drop();
  }
});
