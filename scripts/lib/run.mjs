import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { inRoot, ROOT } from './project.mjs';

/** Runs a program in the checkout, and ends this script with its status if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`${program} could not be run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** The script behind a package's command. Node can run that on any system, unlike a `.bin` link. */
export function toolScript(packageName, command = packageName) {
  const folder = inRoot('node_modules', packageName);
  const { bin } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
  return `${folder}/${bin[command] ?? bin}`;
}

/** Keeps progress off standard output, which belongs to whatever is run afterwards. */
export const TO_STDERR = { stdio: ['ignore', process.stderr, process.stderr] };
