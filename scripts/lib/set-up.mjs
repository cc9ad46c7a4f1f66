// Runs before anything is installed, so it imports only Node's own modules.
import fs from 'node:fs';
import { generatePrismaClient } from './prisma-client.mjs';
import { inRoot } from './project.mjs';
import { run, TO_STDERR, toolScript } from './run.mjs';

function lockedPackages(file) {
  return JSON.parse(fs.readFileSync(inRoot(file), 'utf8')).packages;
}

/** npm writes its own lock into node_modules last, so an interrupted install does not count. */
function isInstalled() {
  if (!fs.existsSync(inRoot('node_modules/.package-lock.json'))) return false;
  const installed = lockedPackages('node_modules/.package-lock.json');
  return Object.entries(lockedPackages('package-lock.json'))
    .filter(([place, { optional }]) => place.includes('node_modules/') && !optional)
    .every(([place, { version }]) => place in installed && installed[place].version === version);
}

function install() {
  console.error('Installing dependencies. The first time takes a few minutes...');
  const command = fs.existsSync(inRoot('node_modules')) ? ['install', '--no-save'] : ['ci'];
  // No dependency needs its install script, and some would download things.
  const flags = ['--include=dev', '--ignore-scripts', '--prefer-offline', '--loglevel=error'];
  run('npm', [...command, ...flags], { ...TO_STDERR, shell: process.platform === 'win32' });
}

function checkNode() {
  // From these versions on, `require` can load an ES module, and NestJS is one.
  if (process.features.require_module) return;
  console.error(`Castbook needs Node 20.19, 22.12 or later. This is ${process.version}.`);
  process.exit(2);
}

export function setUp() {
  checkNode();
  // `npm install --global` of a git URL leaks its global mode into the clone's own npm.
  for (const name of Object.keys(process.env)) {
    if (/^npm_config_(global|prefix|location|install_links)$/i.test(name)) delete process.env[name];
  }
  if (!isInstalled()) install();
  generatePrismaClient();
}

export function build(turboArgs = []) {
  setUp();
  console.error('Building whatever has changed. The first time takes a minute or two...');
  run(process.execPath, [toolScript('turbo'), 'run', 'build', 'finish', ...turboArgs], TO_STDERR);
}
