import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isPostgres } from './is-postgres';
import { postgresAccount, postgresBinaries } from './postgres-binaries';

const USER = 'castbook';
const INITDB_OPTIONS = [
  `--username=${USER}`,
  '--auth=scram-sha-256',
  '--encoding=UTF8',
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  '--set=listen_addresses=127.0.0.1',
  '--set=unix_socket_directories=',
  '--set=timezone=UTC',
  '--set=log_checkpoints=off',
];

/** The files of one PostgreSQL server, and the programs that make, start and stop it. */
export class Cluster {
  private readonly account = postgresAccount();
  private bin?: string;

  /**
   * The folder as PostgreSQL names it. Run by root as another user, it may be barred by a folder
   * above, such as root's home. So it is handed the folder already open, as descriptor 3.
   */
  private readonly home: string;

  constructor(
    private readonly folder: string,
    private readonly durable = true,
  ) {
    this.home = this.account && process.platform === 'linux' ? '/proc/self/fd/3' : folder;
  }

  get logFile(): string {
    return path.join(this.folder, 'postgres.log');
  }

  exists(): boolean {
    return fs.existsSync(path.join(this.folder, 'pg', 'PG_VERSION'));
  }

  url(port: number): string {
    const [password] = fs.readFileSync(path.join(this.folder, 'password'), 'utf8').split('\n');
    return `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres`;
  }

  /** The port of the server, if it is running or starting. */
  runningPort(): number | undefined {
    if (!fs.existsSync(this.pidFile)) return undefined;
    const [pid, , , port] = fs.readFileSync(this.pidFile, 'utf8').split('\n');
    return isPostgres(Number(pid)) ? Number(port) : undefined;
  }

  /** For a server that does not answer. Since the boot, its number may have gone to another PostgreSQL. */
  dropLockFromBeforeBoot(): void {
    const writtenAt = fs.statSync(this.pidFile, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (writtenAt < Date.now() - os.uptime() * 1000) fs.rmSync(this.pidFile, { force: true });
  }

  /** Made under another name and then renamed, so that a kill leaves no half-made database. */
  async create(): Promise<void> {
    fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const password = path.join(this.folder, 'password');
    if (!fs.existsSync(password) || fs.statSync(password).size === 0) {
      // Appended, so that a second Castbook starting at this moment cannot replace it.
      fs.appendFileSync(password, `${randomBytes(24).toString('hex')}\n`, {
        mode: 0o600,
        flush: true,
      });
    }
    this.handOver();
    const partial = `pg.${process.pid}`;
    try {
      await this.run('initdb', [
        `--pgdata=${path.join(this.home, partial)}`,
        `--pwfile=${path.join(this.home, 'password')}`,
        ...INITDB_OPTIONS,
        ...(this.durable ? [] : ['--no-sync', '--set=fsync=off', '--set=max_connections=300']),
      ]);
      if (!this.exists()) fs.renameSync(path.join(this.folder, partial), this.dataDir);
    } finally {
      fs.rmSync(path.join(this.folder, partial), { recursive: true, force: true });
    }
  }

  async start(port: number): Promise<void> {
    if (this.runningPort() === undefined) fs.rmSync(this.pidFile, { force: true });
    this.handOver();
    // A folder that was copied from elsewhere may have lost the mode that PostgreSQL insists on.
    fs.chmodSync(this.dataDir, 0o700);
    const log = path.join(this.home, 'postgres.log');
    await this.control('start', '--log', log, '--options', `-p ${port}`);
  }

  async stop(): Promise<void> {
    await this.control('stop', '--mode=fast');
  }

  private get dataDir(): string {
    return path.join(this.folder, 'pg');
  }

  private get pidFile(): string {
    return path.join(this.dataDir, 'postmaster.pid');
  }

  private handOver(): void {
    if (!this.account || fs.statSync(this.folder).uid === this.account.uid) return;
    for (const entry of [...fs.readdirSync(this.folder, { recursive: true }), '.']) {
      fs.lchownSync(path.join(this.folder, String(entry)), this.account.uid, this.account.gid);
    }
  }

  private control(...args: string[]): Promise<void> {
    const pgdata = `--pgdata=${path.join(this.home, 'pg')}`;
    return this.run('pg_ctl', [...args, pgdata, '--wait', '--timeout=600', '--silent']);
  }

  private async run(program: string, args: string[]): Promise<void> {
    this.bin ??= postgresBinaries(this.account, { ownFolder: this.folder });
    const handed = this.home === this.folder ? [] : [fs.openSync(this.folder, 'r')];
    const child = spawn(path.join(this.bin, program), args, {
      ...this.account,
      cwd: path.parse(this.folder).root,
      env: {
        PATH: process.env.PATH,
        SystemRoot: process.env.SystemRoot,
        ComSpec: process.env.ComSpec,
      },
      // In Castbook's own console, PostgreSQL would get its Ctrl+C, and stop under the last requests.
      windowsHide: true,
      stdio: ['ignore', 'ignore', 'pipe', ...handed],
    });
    for (const descriptor of handed) fs.closeSync(descriptor);
    let complaint = '';
    child.stderr?.on('data', (text: Buffer) => (complaint += String(text)));
    const [status] = await once(child, 'exit');
    if (status !== 0) throw new Error(`${program} failed with code ${status}. ${complaint.trim()}`);
    // On Windows the server inherits this pipe, which would keep a finished command waiting.
    child.stderr?.destroy();
  }
}
