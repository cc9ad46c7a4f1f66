import type { PlantSettings } from '@castbook/contracts';
import { Refusal, type UnitSystem } from '@castbook/engine';
import { projectKind } from '@castbook/records';
import type { Config } from '../../platform/config';
import { Database } from '../../platform/database/database';
import { withServices } from '../../platform/with-services';
import { Bundles } from './bundles';
import { BundlesModule } from './bundles.module';

export interface WantedProject {
  code: string;
  /** Needed only when several plants have a project with this code. */
  plant?: string;
}

const MAX_SUGGESTED = 20;

async function findProject(database: Database, { code, plant: plantName }: WantedProject) {
  const projects = await database.definition.findMany({
    where: { kind: projectKind.name, plant: { name: plantName } },
    select: { id: true, name: true, plant: true },
    orderBy: { createdAt: 'desc' },
  });
  const [found, other] = projects.filter(({ name }) => name.toLowerCase() === code.toLowerCase());
  if (!found) {
    const codes = projects
      .slice(0, MAX_SUGGESTED)
      .map(({ name }) => name)
      .join(', ');
    throw new Refusal(
      'project',
      `There is no project "${code}". The latest are: ${codes || 'none'}.`,
    );
  }
  if (other) {
    const plants = `"${found.plant.name}" and "${other.plant.name}"`;
    throw new Refusal('plant', `Both ${plants} have this project. Name one with --plant.`);
  }
  const plant: PlantSettings = { ...found.plant, units: found.plant.units as UnitSystem };
  return { plant, project: { id: found.id, code: found.name } };
}

/** `castbook export`. `write` is called only once the project has been found. */
export function exportProject(
  config: Config,
  wanted: WantedProject,
  write: (zip: AsyncIterable<Uint8Array>) => Promise<void>,
): Promise<void> {
  return withServices(config, BundlesModule, async (app) => {
    const { plant, project } = await findProject(app.get(Database), wanted);
    await write(app.get(Bundles).zip(plant, project));
  });
}
