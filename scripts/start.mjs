import { inRoot } from './lib/project.mjs';
import { build } from './lib/set-up.mjs';
import { stopWithNpm } from './lib/stop-with-npm.mjs';

stopWithNpm();
build();

process.env.CASTBOOK_DATA ??= inRoot('castbook-data');
// npm runs scripts in the checkout, but a relative --data means the folder where it was typed.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'serve');
await import('../apps/cli/bin/castbook.js');
