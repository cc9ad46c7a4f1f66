// Works a pour in WebKit, Safari's engine. It needs Debian's webkit2gtk-driver, xvfb and xauth.
import { run, toolScript } from './lib/run.mjs';
import { build } from './lib/set-up.mjs';

build();
run('xvfb-run', [
  '--auto-servernum',
  '--server-args=-screen 0 1440x1400x24',
  process.execPath,
  toolScript('@playwright/test', 'playwright'),
  'test',
  '--config=apps/e2e/webkit/playwright.config.ts',
]);
