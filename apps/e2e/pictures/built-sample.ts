import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { COMMAND, Server } from '../support/server';

/** Enters the sample plant into a data folder, which appears only once it is whole. */
export async function buildSample(folder: string): Promise<void> {
  const partial = `${folder}.${process.pid}`;
  const env = { ...process.env, DATABASE_URL: undefined };
  try {
    await promisify(execFile)(process.execPath, [COMMAND, 'sample', '--data', partial], { env });
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(partial, folder);
  } finally {
    fs.rmSync(partial, { recursive: true, force: true });
  }
}

/** A first start on a copy of a built sample, which takes seconds where building takes minutes. */
export function serveCopyOf(folder: string): Promise<Server> {
  const server = new Server();
  fs.cpSync(path.resolve(folder), server.dataDir, { recursive: true, verbatimSymlinks: true });
  return server.start();
}
