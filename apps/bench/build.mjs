import { build } from 'esbuild';

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['src/bench.ts', 'src/faults.ts', 'src/bare-server.ts'],
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  external: ['pg', 'pg-copy-streams', '@playwright/test'],
  logLevel: 'error',
});
