import { spawnSync } from 'node:child_process';
import path from 'node:path';

const SYSTEM = 'S-1-5-18';
const ADMINISTRATORS = 'S-1-5-32-544';

/** By its whole path, since Git for Windows has a `whoami` of its own. */
export function systemProgram(name: string): string {
  return path.win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', `${name}.exe`);
}

/** The security id of this Windows account. Unlike a name, it is the same in every language. */
export function ownSid(): string | undefined {
  const { stdout } = spawnSync(systemProgram('whoami'), ['/user', '/fo', 'csv', '/nh']);
  return /S-1-[\d-]+/.exec(String(stdout))?.[0];
}

/** Windows ignores a folder's mode, and lets every account read a new folder such as C:\Castbook. */
export function makePrivate(folder: string): void {
  const sid = ownSid();
  const grants = [sid, SYSTEM, ADMINISTRATORS].map((each) => `*${each}:(OI)(CI)F`);
  const args = [folder, '/grant:r', ...grants, '/inheritance:r'];
  if (sid && spawnSync(systemProgram('icacls'), args).status === 0) return;
  console.error(`Other accounts may be able to read ${folder}. Check its Security tab.`);
}
