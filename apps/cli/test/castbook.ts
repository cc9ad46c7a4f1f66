import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';

export const BIN = path.join(__dirname, '../bin/castbook.js');

export function buildCommand() {
  execFileSync(process.execPath, [path.join(__dirname, '../build.mjs')]);
}

/** Runs the built command. Call `buildCommand` in `beforeAll`. */
export function castbook(args: string[], options: { input?: string | Buffer; env?: object } = {}) {
  return spawnSync(process.execPath, [BIN, ...args], {
    input: options.input,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}
