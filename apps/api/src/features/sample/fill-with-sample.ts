import { Refusal } from '@castbook/engine';
import type { Config } from '../../platform/config';
import { Database } from '../../platform/database/database';
import { withServices } from '../../platform/with-services';
import { SamplePlant } from './sample-plant';
import { SampleModule } from './sample.module';

/** `castbook sample`. Gives false if the sample was there already. */
export function fillWithSample(config: Config): Promise<boolean> {
  return withServices(config, SampleModule, async (app) => {
    const plants = await app.get(Database).plant.findMany();
    const real = plants.find(({ isSample }) => !isSample);
    if (real) {
      throw new Refusal('data', `This holds the records of ${real.name}. Name an empty folder.`);
    }
    await app.get(SamplePlant).ensure();
    return plants.length === 0;
  });
}
