import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';

/** CASTBOOK_BIN tests an installed command in place of the checkout's. */
export const COMMAND =
  process.env.CASTBOOK_BIN ?? path.join(__dirname, '../../cli/bin/castbook.js');

async function freePort(): Promise<number> {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** The built `castbook serve`, on a data folder of its own. It can be stopped and started again. */
export class Server {
  readonly dataDir = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-e2e-'));
  url = '';
  setupLink = '';
  private port = 0;
  private child?: ChildProcess;

  async start(): Promise<this> {
    this.port ||= await freePort();
    this.url = `http://127.0.0.1:${this.port}`;
    const args = [COMMAND, 'serve', '--data', this.dataDir, '--port', String(this.port)];
    const env = { ...process.env, DATABASE_URL: undefined };
    const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    this.child = child;

    let printed = '';
    await new Promise((resolve, reject) => {
      child.once('exit', () => reject(new Error(`The server stopped:\n${printed}`)));
      child.stdout.on('data', (text) => {
        printed += text;
        this.setupLink = /http\S+#\S+/.exec(printed)?.[0] ?? this.setupLink;
        if (printed.includes('Ctrl+C')) resolve(undefined);
      });
    });
    return this;
  }

  async stop(): Promise<void> {
    if (this.child?.exitCode === null && this.child.kill()) await once(this.child, 'exit');
  }

  async remove(): Promise<void> {
    await this.stop();
    fs.rmSync(this.dataDir, { recursive: true, force: true });
  }
}
