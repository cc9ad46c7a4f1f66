import { build } from './lib/set-up.mjs';

build(process.argv.slice(2));
