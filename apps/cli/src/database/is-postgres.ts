import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

/** What the computer says of a process, or undefined if it says nothing. */
function programOf(pid: number, platform: NodeJS.Platform): string | undefined {
  if (platform === 'linux') return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  const options = { encoding: 'utf8', windowsHide: true } as const;
  const { status, stdout } =
    platform === 'win32'
      ? spawnSync('tasklist', ['/FI', `PID eq ${pid}`, '/FO', 'CSV', '/NH'], options)
      : spawnSync('ps', ['-p', String(pid), '-o', 'comm='], options);
  return status === 0 && stdout !== '' ? stdout : undefined;
}

/** After a power cut, the number in the lock file may be a zombie's, or another program's. */
export function isPostgres(pid: number, platform = process.platform): boolean {
  if (!(pid > 0)) return false;
  try {
    return programOf(pid, platform)?.includes('postgres') ?? process.kill(pid, 0);
  } catch {
    return false;
  }
}
