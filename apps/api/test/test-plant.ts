import { Database } from '../src/platform/database/database';
import { type EmptyServer, useEmptyServer } from './empty-server';
import { setUpPlant, type Staff } from './staff';

export interface TestPlant extends EmptyServer, Staff {
  database: Database;
}

/** A real server on a database of its own, for the tests of one file. It is filled in `beforeAll`. */
export function useTestPlant(settings: object = {}): TestPlant {
  const plant = useEmptyServer() as TestPlant;

  beforeAll(async () => {
    plant.database = plant.server.app.get(Database);
    Object.assign(plant, await setUpPlant(plant.server.setupLink!, settings));
  });

  return plant;
}
