import { run, toolScript } from './lib/run.mjs';
import { build } from './lib/set-up.mjs';

build();
run(process.execPath, [
  toolScript('@playwright/test', 'playwright'),
  'test',
  '--config=apps/e2e/pictures/playwright.config.ts',
  ...process.argv.slice(2),
]);
