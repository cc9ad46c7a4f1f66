import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startServer, type RunningServer, type ServerOptions } from '../src';
import { createTestDatabase } from './database';

export interface EmptyServer {
  server: RunningServer;
  options: ServerOptions;
}

/** A first start, with settings of the test's own. It is filled in `beforeAll`. */
export function useEmptyServer(settings: () => Partial<ServerOptions> = () => ({})): EmptyServer {
  const started = {} as EmptyServer;
  let dropDatabase: () => Promise<void>;

  beforeAll(async () => {
    const { url, drop } = await createTestDatabase();
    dropDatabase = drop;
    const keysDir = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-keys-'));
    started.options = { databaseUrl: url, keysDir, host: '127.0.0.1', port: 0, ...settings() };
    started.server = await startServer(started.options);
  });

  afterAll(async () => {
    await started.server?.close();
    await dropDatabase();
    fs.rmSync(started.options.keysDir, { recursive: true, force: true });
  });

  return started;
}
