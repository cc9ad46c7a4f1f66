import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setUpPlant, type Staff } from '../../../api/test/staff';
import { Cluster } from '../../../cli/src/database/cluster';
import { freePort } from '../../../cli/src/free-port';

export const COMMAND = path.join(__dirname, '../../cli/bin/castbook.js');
const KB_PER_MB = 1024;

function childrenOf(parent: number): number[] {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).split('\n');
  const pairs = rows.map((row) => row.trim().split(/\s+/).map(Number));
  return pairs.flatMap(([pid, ppid]) => (pid && ppid === parent ? pid : []));
}

function killIfAlive(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

interface ServerOptions {
  /** Where its data folder is made. */
  parentDir?: string;
  nodeFlags?: string[];
}

/** The built `castbook serve`, on loopback, with its own PostgreSQL in a temporary folder. */
export class Server {
  readonly dataDir: string;
  url = '';
  /** What it has written to standard error. */
  log = '';
  private readonly cluster: Cluster;
  private readonly nodeFlags: string[];
  private port = 0;
  private child?: ChildProcess;

  constructor({ parentDir = os.tmpdir(), nodeFlags = [] }: ServerOptions) {
    this.dataDir = fs.mkdtempSync(path.join(path.resolve(parentDir), 'castbook-bench-'));
    this.cluster = new Cluster(path.join(this.dataDir, 'database'));
    this.nodeFlags = nodeFlags;
  }

  get databaseUrl(): string {
    return this.cluster.url(this.cluster.runningPort() ?? 0);
  }

  get isRunning(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  /** Gives what it printed. */
  async start(): Promise<string> {
    this.port ||= await freePort();
    this.url = `http://127.0.0.1:${this.port}`;
    const serve = ['serve', '--data', this.dataDir, '--port', String(this.port)];
    // Nothing of the caller's own Castbook may be reached: not its database, nor its backups.
    const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot };
    const args = [...this.nodeFlags, COMMAND, ...serve, '--keep-backups', '0'];
    const child = spawn(process.execPath, args, { env });
    this.child = child;

    let printed = '';
    child.stderr.on('data', (text) => (this.log += text));
    return new Promise((resolve, reject) => {
      child.once('exit', () => reject(new Error(`The server stopped:\n${this.log}`)));
      child.stdout.on('data', (text) => {
        printed += text;
        if (printed.includes('Ctrl+C')) resolve(printed);
      });
    });
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    if (this.isRunning && this.child?.kill(signal)) await once(this.child, 'exit');
  }

  /** Kills this folder's PostgreSQL, and all its processes. */
  killDatabase(): void {
    if (this.cluster.runningPort() === undefined) throw new Error('PostgreSQL is not running.');
    const pidFile = path.join(this.dataDir, 'database/pg/postmaster.pid');
    const postmaster = Number.parseInt(fs.readFileSync(pidFile, 'utf8'));
    [postmaster, ...childrenOf(postmaster)].forEach(killIfAlive);
  }

  /** The most that it has held since its start. Only Linux tells. */
  peakMegabytes(): number | undefined {
    if (process.platform !== 'linux') return undefined;
    const status = fs.readFileSync(`/proc/${this.child?.pid}/status`, 'utf8');
    return Math.round(Number(/VmHWM:\s+(\d+)/.exec(status)?.[1]) / KB_PER_MB);
  }

  async remove(): Promise<void> {
    await this.stop();
    if (this.cluster.runningPort() !== undefined) await this.cluster.stop();
    fs.rmSync(this.dataDir, { recursive: true, force: true });
  }
}

export interface Plant extends Staff {
  server: Server;
}

/** Runs `use` on a new, empty plant, and leaves nothing behind, even after Ctrl+C. */
export async function withPlant<Result>(
  use: (plant: Plant) => Promise<Result>,
  options: ServerOptions = {},
): Promise<Result> {
  const server = new Server(options);
  const leave = (): void => void server.remove().finally(() => process.exit(1));
  process.once('SIGINT', leave).once('SIGTERM', leave);
  try {
    const [setupLink = ''] = /http\S+#\S+/.exec(await server.start()) ?? [];
    return await use({ server, ...(await setUpPlant(setupLink)) });
  } catch (error) {
    console.error(`The end of the server's log:\n${server.log.slice(-2000)}`);
    throw error;
  } finally {
    process.off('SIGINT', leave).off('SIGTERM', leave);
    await server.remove();
  }
}
