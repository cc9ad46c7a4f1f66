// Installs the last commit from a tarball and from a git URL, outside the checkout, and uses each.
// npm run check:install -- [tarball] [git] [--test NAME]
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { ROOT } from './lib/project.mjs';
import { run, toolScript } from './lib/run.mjs';
import { setUp } from './lib/set-up.mjs';

const { values, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { test: { type: 'string', default: 'main-job' } },
});
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-install-'));
process.on('exit', () => fs.rmSync(work, { recursive: true, force: true }));
delete process.env.DATABASE_URL;

const SOURCES = {
  tarball() {
    const clone = path.join(work, 'clone');
    run('git', ['clone', '--quiet', ROOT, clone]);
    run('npm', ['pack', '--loglevel=error', '--pack-destination', work], { cwd: clone });
    fs.rmSync(clone, { recursive: true });
    return path.join(
      work,
      fs.readdirSync(work).find((name) => name.endsWith('.tgz')),
    );
  },
  git: () => `git+${pathToFileURL(ROOT)}`,
};

function install(source, prefix) {
  const flags = ['--global', '--install-links', '--prefer-offline', '--loglevel=error'];
  run('npm', ['install', ...flags, '--prefix', prefix, source], { cwd: work });
  return path.join(prefix, 'bin', 'castbook');
}

async function whileServing(command, data, use) {
  const server = spawn(command, ['serve', '--data', data, '--port', '0'], {
    cwd: work,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  let output = '';
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => (output += text).includes('Ctrl+C') && resolve());
    exited.then(() => reject(new Error(`The server did not start.\n${output}`)));
  });
  try {
    await use(/running at (\S+)/.exec(output)[1]);
  } finally {
    server.kill();
    await exited;
  }
}

async function tryCommands(command, folder) {
  const castbook = (args, input) =>
    execFileSync(command, args, { cwd: folder, input, encoding: 'utf8' });
  assert.match(castbook(['calc', 'length', '-'], '{"text": "2 ft"}'), /24"/);

  await whileServing(command, path.join(folder, 'data'), async (url) => {
    for (const page of ['/', '/api/health', '/api/openapi.json']) {
      assert.equal((await fetch(url + page)).status, 200, page);
    }
    castbook(['backup', '--data', 'data', '--out', 'backup.tar.gz']);
  });
  castbook(['restore', 'backup.tar.gz', '--data', 'restored']);
}

/** The browser test of a whole pour, served by the installed command and not by the checkout's. */
function tryMainJob(command) {
  const playwright = toolScript('@playwright/test', 'playwright');
  run(
    process.execPath,
    [playwright, 'test', '--config=apps/e2e/playwright.config.ts', values.test],
    {
      env: { ...process.env, CASTBOOK_BIN: command },
    },
  );
}

setUp();
for (const name of chosen.length > 0 ? chosen : Object.keys(SOURCES)) {
  console.log(`\nInstalling from ${name}...`);
  const folder = path.join(work, name);
  const command = install(SOURCES[name](), folder);
  await tryCommands(command, folder);
  console.log(`From ${name}: calc, serve, backup and restore work.`);
  tryMainJob(command);
  console.log(`From ${name}: the browser test ${values.test} passes.`);
}
