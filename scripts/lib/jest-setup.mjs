import { bundle, workerEntries } from '../../apps/cli/bundle.mjs';
import { buildVerifierPage } from '../../apps/cli/verifier-page.mjs';
import { CACHE } from './project.mjs';
import { createScratchDatabase } from './scratch-database.mjs';

/** Gives the `server` tests a migrated database to copy, and the files that are built beside the API. */
export async function setUp() {
  await bundle(workerEntries(), CACHE);
  await buildVerifierPage(CACHE);
  const template = await createScratchDatabase();
  process.env.CASTBOOK_BUNDLE_DIR = CACHE;
  process.env.CASTBOOK_TEST_SERVER_URL = template.serverUrl;
  process.env.CASTBOOK_TEST_TEMPLATE_URL = template.url;
  // No test may touch the database that this names, nor pass it on to a command.
  delete process.env.DATABASE_URL;
  return template;
}
