// The app reloads in the browser as it is edited. The API is rebuilt and restarted.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { parseArgs } from 'node:util';
import { createDevProxy } from './lib/dev-proxy.mjs';
import { inRoot } from './lib/project.mjs';
import { toolScript } from './lib/run.mjs';
import { setUp } from './lib/set-up.mjs';
import { stopWithNpm } from './lib/stop-with-npm.mjs';

const WATCHED = ['apps/api/src', 'apps/cli/src', 'packages', 'prisma'];
const SETTLE_MS = 200;

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const children = new Set();

function node(args, options) {
  const child = spawn(process.execPath, args.map(String), { stdio: 'inherit', ...options });
  children.add(child);
  return child.on('exit', () => children.delete(child));
}

async function stop(child) {
  if (children.has(child) && child.kill()) await once(child, 'exit');
}

const { port, host, data } = parseArgs({
  options: {
    port: { type: 'string', default: '3000' },
    host: { type: 'string', default: '127.0.0.1' },
    data: { type: 'string', default: inRoot('castbook-data') },
  },
}).values;

stopWithNpm();
setUp();
const [apiPort, webPort] = [await freePort(), await freePort()];
const proxy = createDevProxy({ apiPort, webPort }).listen(port, host);
await once(proxy, 'listening').catch((error) => {
  console.error(`Port ${port} cannot be used (${error.code}). Choose another with --port.`);
  process.exit(2);
});

let api;
async function restartApi() {
  const [status] = await once(node([inRoot('apps/cli/build.mjs')]), 'exit');
  if (status !== 0) return;
  await stop(api);
  api = node([inRoot('apps/cli/bin/castbook.js'), 'serve', '--port', apiPort, '--data', data], {
    cwd: process.env.INIT_CWD,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  api.stdout.on('data', (text) => {
    process.stdout.write(String(text).replaceAll(`:${apiPort}`, `:${port}`));
  });
}

node([toolScript('next'), 'dev', '--port', webPort, '--hostname', '127.0.0.1'], {
  cwd: inRoot('apps/web'),
  stdio: ['ignore', 'ignore', 'inherit'],
});

let restarts = restartApi();
let settling;
for (const folder of WATCHED) {
  fs.watch(inRoot(folder), { recursive: true }, (_event, file) => {
    if (/generated|\.test\.ts$/.test(file)) return;
    clearTimeout(settling);
    settling = setTimeout(() => (restarts = restarts.then(restartApi)), SETTLE_MS);
  });
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => Promise.all([...children].map(stop)).then(() => process.exit()));
}
