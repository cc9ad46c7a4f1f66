// node apps/bench/forecasts.mjs [boxcrete.csv]: measures the forecasts and the jack warning.
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { CACHE, inRoot } from '../../scripts/lib/project.mjs';

const outfile = path.join(CACHE, 'forecast-evaluation.cjs');
const entryPoints = [inRoot('apps/bench/src/forecasts/main.ts')];
await build({ entryPoints, outfile, bundle: true, platform: 'node' });
createRequire(import.meta.url)(outfile);
