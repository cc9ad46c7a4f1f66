import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { CSRF_HEADER } from '@castbook/contracts';
import { BIN } from './castbook';

export const ADMINISTRATOR = { login: 'administrator', password: 'a long password' };

/** `castbook serve` as a process of its own, with a client that keeps its cookie. */
export async function serve(dataDir: string) {
  const child = spawn(process.execPath, [BIN, 'serve', '--data', dataDir, '--port', '0']);
  const exited = once(child, 'exit');
  let output = '';
  await new Promise<void>((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => (output += text).includes('Ctrl+C') && resolve());
    exited.then(() => reject(new Error(output)));
  });
  const url = /running at (\S+)/.exec(output)![1]!;
  let cookie = '';

  async function send(path: string, body?: object) {
    const isFile = body instanceof Buffer;
    const response = await fetch(`${url}/api/v1/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: {
        cookie,
        [CSRF_HEADER]: '1',
        'content-type': isFile ? 'application/octet-stream' : 'application/json',
      },
      body: isFile ? body : JSON.stringify(body),
    });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    return { status: response.status, body: (await response.json()) as any };
  }

  return {
    url,
    output,
    send,
    setUp: () =>
      send('set-up', {
        token: /#(\S+)/.exec(output)![1],
        plant: { name: 'Test plant', timeZone: 'America/Chicago', units: 'us' },
        administrator: { name: 'Administrator', ...ADMINISTRATOR },
      }),
    addBed: (name: string) =>
      send('beds', { id: randomUUID(), data: { name, type: 'abutment', length: '400 ft' } }),
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
