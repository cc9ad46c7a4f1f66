import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import type { IncomingMessage } from 'node:http';
import https from 'node:https';
import path from 'node:path';
import readline from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkServerIdentity } from 'node:tls';
import { CSRF_HEADER } from '@castbook/contracts';
import { planPour } from '@castbook/records/test/planning';
import { useEmptyServer } from '../../../api/test/empty-server';
import { PASSWORD, setUpPlant } from '../../../api/test/staff';
import { temporaryFolders } from '../../test/folders';
import { freePort } from '../free-port';
import { ROOT } from '../paths';

const hasCaddy = spawnSync('caddy', ['version']).status === 0;
const ADDRESS = '127.0.0.2';

/**
 * Compose's own file, kept on loopback and out of the trust store. As in a container, Caddy listens
 * on another address than the one in its certificate, so only `default_sni` can find that.
 */
function caddyfile(upstream: string, port: number): string {
  const contained = `admin off
    skip_install_trust
    local_certs
    auto_https disable_redirects
    default_bind 127.0.0.1
    https_port ${port}`;
  return fs
    .readFileSync(path.join(ROOT, 'docker/Caddyfile'), 'utf8')
    .replace(/^{$/m, `{\n${contained}`)
    .replace('castbook:3000', new URL(upstream).host);
}

(hasCaddy ? describe : describe.skip)('behind Caddy, at an IP address', () => {
  const started = useEmptyServer(() => ({ behindProxy: true }));
  const folder = temporaryFolders()();
  let caddy, exited, port, ca;

  beforeAll(async () => {
    port = await freePort();
    fs.writeFileSync(path.join(folder, 'Caddyfile'), caddyfile(started.server.url, port));
    const env = { PATH: process.env.PATH, HOME: folder, CASTBOOK_DOMAIN: ADDRESS };
    caddy = spawn('caddy', ['run'], { cwd: folder, env: { ...env, XDG_DATA_HOME: folder } });
    exited = once(caddy, 'exit');
    let log = '';
    await new Promise((resolve, reject) => {
      caddy.stderr.on('data', (text) => {
        log += text;
        if (/obtained successfully[^]*releasing lock/.test(log) && /serving initial/.test(log))
          resolve(log);
      });
      exited.then(() => reject(new Error(log)));
    });
    ca = fs.readFileSync(path.join(folder, 'caddy/pki/authorities/local/root.crt'));
  });

  afterAll(async () => {
    caddy?.kill('SIGKILL');
    await exited;
  });

  async function send(route: string, cookie = '', body?: object): Promise<IncomingMessage> {
    const request = https.request(`https://127.0.0.1:${port}/api/v1${route}`, {
      ca,
      agent: false,
      servername: '',
      checkServerIdentity: (_host, certificate) => checkServerIdentity(ADDRESS, certificate),
      method: body ? 'POST' : 'GET',
      headers: { host: ADDRESS, cookie, [CSRF_HEADER]: '1', 'content-type': 'application/json' },
    });
    return (await once(request.end(JSON.stringify(body)), 'response'))[0];
  }

  /** Caddy logs a certificate a moment before it serves it. */
  async function untilServed(): Promise<void> {
    for (let tries = 0; tries < 100; tries++) {
      if (await send('/session').catch(() => undefined)) return;
      await sleep(100);
    }
  }

  test('the cookie is secure, and a change arrives while its stream is open', async () => {
    const staff = await setUpPlant(started.server.setupLink!);
    await untilServed();
    const signedIn = await send('/session', '', { login: 'technician', password: PASSWORD });
    const [cookie] = signedIn.headers['set-cookie']!;
    expect(cookie).toMatch(/; Secure/);

    const stream = await send('/changes', cookie!.split(';')[0]);
    const lines = readline.createInterface(stream)[Symbol.asyncIterator]();
    const { pourId } = await planPour(staff);
    for await (const line of lines) if (line.includes(pourId)) break;
    expect(stream.complete).toBe(false);
    stream.destroy();
  });
});
