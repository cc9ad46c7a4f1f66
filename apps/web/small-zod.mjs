import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import * as zod from 'zod/mini';

const SOURCES = ['src', '../../packages/contracts/src', '../../packages/records/src'];
const OUTPUT = './generated/zod.js';

function namesUsedIn(folder) {
  const root = path.join(import.meta.dirname, folder);
  return fs
    .readdirSync(root, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap(
      (file) => fs.readFileSync(path.join(root, file), 'utf8').match(/(?<=\bz\s*\.)\w+/g) ?? [],
    );
}

/**
 * Turbopack keeps all of Zod's core, however little is used, and esbuild does not. Bundles the
 * parts that the app names, and gives the file's path. A part that is left out fails the build.
 */
export function smallZod() {
  const named = new Set(SOURCES.flatMap(namesUsedIn));
  // `z.core` is named only for its types.
  const parts = Object.keys(zod).filter((name) => named.has(name) && name !== 'core');
  buildSync({
    absWorkingDir: import.meta.dirname,
    stdin: {
      contents: `export { ${parts.join(', ')} } from 'zod/mini';`,
      resolveDir: import.meta.dirname,
    },
    outfile: OUTPUT,
    bundle: true,
    format: 'esm',
  });
  return OUTPUT;
}
