// Writes out/manual from docs/. It runs after `next build`, whose stylesheet the pages share.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const here = import.meta.dirname;
const out = path.join(here, '../out');

/** Node 20 cannot import TypeScript by itself. */
async function importTypeScript(file) {
  const { outputFiles } = await build({
    entryPoints: [path.join(here, file)],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  const code = Buffer.from(outputFiles[0].contents).toString('base64');
  return import(`data:text/javascript;base64,${code}`);
}

fs.rmSync(path.join(out, 'manual'), { recursive: true, force: true });
const { writeManual } = await importTypeScript('write-manual.ts');
writeManual(path.join(here, '../../..'), out);

await build({
  entryPoints: [path.join(here, 'browser/manual.ts'), path.join(here, 'browser/manual.css')],
  outdir: path.join(out, 'manual'),
  bundle: true,
  minify: true,
  // This also flattens the nested CSS, for an older iPad.
  target: 'safari16.4',
});
