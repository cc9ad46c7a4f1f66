import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startServer, type RunningServer, type ServerOptions } from '../src';
import { Database } from '../src/database/database';
import { createTestDatabase } from './database';
import { setUpPlant, type Staff } from './staff';

export interface TestPlant extends Staff {
  server: RunningServer;
  options: ServerOptions;
  database: Database;
}

/** A real server on a database of its own, for the tests of one file. It is filled in `beforeAll`. */
export function useTestPlant(settings: object = {}): TestPlant {
  const plant = {} as TestPlant;
  let dropDatabase: () => Promise<void>;

  beforeAll(async () => {
    const { url, drop } = await createTestDatabase();
    dropDatabase = drop;
    const keysDir = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-keys-'));
    plant.options = { databaseUrl: url, keysDir, host: '127.0.0.1', port: 0 };
    plant.server = await startServer(plant.options);
    plant.database = plant.server.app.get(Database);
    Object.assign(plant, await setUpPlant(plant.server.setupLink!, settings));
  });

  afterAll(async () => {
    await plant.server?.close();
    await dropDatabase();
    fs.rmSync(plant.options.keysDir, { recursive: true, force: true });
  });

  return plant;
}
