// Shows that the never-clean property fails when any one rule of the certificate is taken out.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import jestConfig from '../jest.config.js';
import { inRoot, ROOT } from './lib/project.mjs';
import RULES from './lib/rules-to-take-out.cjs';
import { toolScript } from './lib/run.mjs';

const config = {
  ...jestConfig.projects.find(({ displayName }) => displayName === 'pure'),
  rootDir: ROOT,
  testMatch: ['**/never-clean.test.ts'],
  transform: { '\\.m?[jt]s$': inRoot('scripts/lib/without-rule.cjs') },
};

/** The tests that found a wrongly clean piece. One that only crashed proves nothing. */
function testsThatFailWithout(rule) {
  const { stdout } = spawnSync(
    process.execPath,
    [toolScript('jest'), '--json', '--config', JSON.stringify(config)],
    { cwd: ROOT, encoding: 'utf8', maxBuffer: 1e8, env: { ...process.env, WITHOUT_RULE: rule } },
  );
  return JSON.parse(stdout)
    .testResults.flatMap(({ assertionResults }) => assertionResults)
    .filter(({ failureMessages }) => failureMessages.some((text) => text.includes('(the fault)')))
    .map(({ title }) => /with (.*) clean/.exec(title)[1]);
}

for (const [rule, changes] of Object.entries(RULES)) {
  for (const { file, from } of changes) {
    if (!fs.readFileSync(inRoot(file), 'utf8').includes(from)) {
      throw new Error(`${file} no longer has the code of this rule: ${rule}`);
    }
  }
  const faults = testsThatFailWithout(rule);
  console.log(`${rule}. Without it, a clean piece had: ${faults.join('; ') || 'NOTHING'}.`);
  if (faults.length === 0) process.exitCode = 1;
}
