import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { listen } from './loopback';

const env = { PATH: `${process.env.PATH}:/usr/sbin` };

export const hasMosquitto = !spawnSync('mosquitto', ['-h'], { env }).error;

/** A real Mosquitto on loopback. The user `sensor` may publish, and everyone else may only read. */
export async function startMosquitto(settings = '') {
  const probe = net.createServer();
  const port = await listen(probe);
  await once(probe.close(), 'close');
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-mosquitto-'));
  // Started by root, it reads its files as another user.
  fs.chmodSync(folder, 0o755);
  fs.writeFileSync(path.join(folder, 'acl'), 'topic read #\nuser sensor\ntopic write #\n');
  fs.writeFileSync(
    path.join(folder, 'mosquitto.conf'),
    `listener ${port} 127.0.0.1\nallow_anonymous true\nacl_file acl\n${settings}\n`,
  );
  const broker = spawn('mosquitto', ['-c', 'mosquitto.conf'], { cwd: folder, env });
  const exited = once(broker, 'exit');
  await new Promise((resolve, reject) => {
    broker.stderr.on('data', (text) => String(text).includes(' running') && resolve(text));
    exited.then(() => reject(new Error('Mosquitto did not start.')));
  });
  return {
    url: `mqtt://127.0.0.1:${port}`,
    async stop() {
      broker.kill();
      await exited;
      fs.rmSync(folder, { recursive: true });
    },
  };
}
