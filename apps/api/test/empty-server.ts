import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type RunningServer, type ServerOptions, startServer } from '../src';
import { Client } from './client';
import { createTestDatabase } from './database';
import { replyChecker } from './described-replies';

export interface EmptyServer {
  server: RunningServer;
  options: ServerOptions;
}

/** A folder that is removed after the file's tests. */
export function temporaryKeysDir(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-keys-'));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A first start, with settings of the test's own. It is filled in `beforeAll`. */
export function useEmptyServer(settings: () => Partial<ServerOptions> = () => ({})): EmptyServer {
  const started = {} as EmptyServer;
  const keysDir = temporaryKeysDir();
  let dropDatabase: () => Promise<void>;

  beforeAll(async () => {
    const { url, drop } = await createTestDatabase();
    dropDatabase = drop;
    started.options = { databaseUrl: url, keysDir, host: '127.0.0.1', port: 0, ...settings() };
    started.server = await startServer(started.options);
    Client.checkReply = replyChecker(started.server.app);
  });

  afterAll(async () => {
    await started.server?.close();
    await dropDatabase();
  });

  return started;
}
