import { inRoot } from './lib/project.mjs';
import { build } from './lib/set-up.mjs';

const npm = process.ppid;
build();

// If npm is killed, the server must not stay behind holding the port.
const watch = setInterval(() => {
  if (process.ppid === npm) return;
  clearInterval(watch);
  process.kill(process.pid, 'SIGTERM');
}, 250).unref();

process.env.CASTBOOK_DATA ??= inRoot('castbook-data');
// npm runs scripts in the checkout, but a relative --data means the folder where it was typed.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'serve');
await import('../apps/cli/bin/castbook.js');
