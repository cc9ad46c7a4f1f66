import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const VIEWER = path.resolve(import.meta.dirname, '../../packages/audit/src/viewer');

/** The one HTML file, script and all, that goes into every audit bundle. */
export async function buildVerifierPage(outdir) {
  const { outputFiles } = await build({
    entryPoints: [path.join(VIEWER, 'main.ts')],
    bundle: true,
    // Names are kept, so that a wary inspector can read what the page does.
    minifyWhitespace: true,
    lineLimit: 200,
    write: false,
  });
  const page = fs.readFileSync(path.join(VIEWER, 'page.html'), 'utf8');
  const script = () => `<script>${outputFiles[0].text}</script>`;
  fs.mkdirSync(outdir, { recursive: true });
  fs.writeFileSync(path.join(outdir, 'verify.html'), page.replace('<script></script>', script));
}
