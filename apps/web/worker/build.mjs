// Writes out/sw.js, which lists the files that a tablet keeps. It runs after the manual's build.
import path from 'node:path';
import { getManifest } from '@serwist/build';
import { build } from 'esbuild';

const out = path.join(import.meta.dirname, '../out');

const { manifestEntries, warnings } = await getManifest({
  globDirectory: out,
  globPatterns: ['**/*'],
  // The manual's pages are all in its pages.json.
  globIgnores: ['sw.js', '**/*.map', 'manual/**/*.html', 'manual/images/**'],
  dontCacheBustURLsMatching: /^_next\/static\//,
  maximumFileSizeToCacheInBytes: 10_000_000,
});
if (warnings.length > 0) throw new Error(warnings.join('\n'));

await build({
  entryPoints: [path.join(import.meta.dirname, 'service-worker.mjs')],
  outfile: path.join(out, 'sw.js'),
  bundle: true,
  minify: true,
  define: {
    'process.env.NODE_ENV': '"production"',
    'self.__SW_MANIFEST': JSON.stringify(
      manifestEntries.map(({ url, revision }) => ({ url, revision })),
    ),
  },
});
