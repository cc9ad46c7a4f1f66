import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const BIN = path.join(__dirname, '../bin/castbook.js');

/** Runs the command, which Jest's set-up has built. */
export function castbook(args: string[], options: { input?: string | Buffer; env?: object } = {}) {
  return spawnSync(process.execPath, [BIN, ...args], {
    input: options.input,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}
