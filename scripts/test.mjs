import { run, toolScript } from './lib/run.mjs';
import { setUp } from './lib/set-up.mjs';

setUp();
run(process.execPath, [toolScript('jest'), ...process.argv.slice(2)]);
