import { inRoot } from './project.mjs';
import { run, TO_STDERR } from './run.mjs';
import { createScratchDatabase } from './scratch-database.mjs';

/** Gives the `server` tests a migrated database to copy, and the built command with its workers. */
export async function setUp() {
  run(process.execPath, [inRoot('apps/cli/build.mjs')], TO_STDERR);
  const template = await createScratchDatabase();
  process.env.CASTBOOK_BUNDLE_DIR = inRoot('apps/cli/dist');
  process.env.CASTBOOK_TEST_SERVER_URL = template.serverUrl;
  process.env.CASTBOOK_TEST_TEMPLATE_URL = template.url;
  // No test may touch the database that this names, nor pass it on to a command.
  delete process.env.DATABASE_URL;
  return template;
}
