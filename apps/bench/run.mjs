// node apps/bench/run.mjs bench|faults ARGS: installs and builds if needed, then runs that program.
import path from 'node:path';
import { run } from '../../scripts/lib/run.mjs';
import { build } from '../../scripts/lib/set-up.mjs';

const [program, ...args] = process.argv.slice(2);
const here = (...parts) => path.join(import.meta.dirname, ...parts);

build();
await import('./build.mjs');
run(process.execPath, ['--enable-source-maps', here('dist', `${program}.js`), ...args]);
