#!/usr/bin/env node
const fs = require('node:fs');
const path = require('node:path');

const main = path.join(__dirname, '..', 'dist', 'main.js');

// A fresh checkout has no bundle yet. An installed package always has one.
if (!fs.existsSync(main)) {
  const build = path.join(__dirname, '..', '..', '..', 'scripts', 'build.mjs');
  const { status } = require('node:child_process').spawnSync(process.execPath, [build], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(2);
}
require(main);
