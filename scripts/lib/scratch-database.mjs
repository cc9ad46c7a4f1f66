import { createRequire } from 'node:module';
import path from 'node:path';
import { bundle } from '../../apps/cli/bundle.mjs';
import { CACHE, inRoot } from './project.mjs';

/** The command's own `createScratchDatabase`, which is TypeScript and so must be bundled first. */
export async function createScratchDatabase() {
  await bundle({ scratch: inRoot('apps/cli/src/database/scratch-database.ts') }, CACHE);
  return createRequire(import.meta.url)(path.join(CACHE, 'scratch.js')).createScratchDatabase();
}
