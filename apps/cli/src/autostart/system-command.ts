import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CommandError } from '../exit';

export function succeeds(program: string, args: string[]): boolean {
  return spawnSync(program, args, { stdio: 'ignore' }).status === 0;
}

/** The program speaks for itself, in the computer's language, and may ask for a password. */
export function runOrAdvise(program: string, args: string[], advice: string): void {
  if (spawnSync(program, args, { stdio: 'inherit' }).status !== 0) throw new CommandError(advice);
}

export function withTemporaryFile(contents: string | Buffer, use: (file: string) => void): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-'));
  try {
    const file = path.join(folder, 'castbook.xml');
    fs.writeFileSync(file, contents);
    use(file);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
