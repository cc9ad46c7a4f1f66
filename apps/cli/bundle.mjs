import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const ROOT = path.resolve(import.meta.dirname, '../..');
const FEATURES = path.join(ROOT, 'apps/api/src/features');
const HAS_DECORATOR = /^\s*@[A-Z]\w*\(/m;

/** NestJS injects by decorator metadata, which swc writes and esbuild does not. */
const decorators = {
  name: 'decorators',
  setup(plugin) {
    plugin.onLoad({ filter: /\.ts$/ }, async (file) => {
      const source = await fs.promises.readFile(file.path, 'utf8');
      if (!HAS_DECORATOR.test(source)) return { contents: source, loader: 'ts' };
      const { transform } = await import('@swc/core');
      const { code } = await transform(source, {
        filename: file.path,
        swcrc: false,
        sourceMaps: 'inline',
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: {
            legacyDecorator: true,
            decoratorMetadata: true,
            useDefineForClassFields: false,
          },
        },
      });
      return { contents: code, loader: 'js' };
    });
  },
};

/** The root's `dependencies` are installed beside the bundle. Everything else goes into it. */
function installedPackages() {
  const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  return Object.keys(manifest.dependencies);
}

/** Each `*.worker.ts` of the API, under the name by which `WorkerPool` looks for it. */
export function workerEntries() {
  const workers = fs
    .readdirSync(FEATURES, { recursive: true })
    .filter((file) => file.endsWith('.worker.ts'))
    .map((file) => [path.join('workers', file.slice(0, -3)), path.join(FEATURES, file)]);
  return Object.fromEntries(workers);
}

/** A command that starts during a build must find the old file or the new, never half of one. */
function writeWhole({ path: file, contents }) {
  const partial = `${file}.${process.pid}`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(partial, contents);
  fs.renameSync(partial, file);
}

export async function bundle(entryPoints, outdir) {
  if (Object.keys(entryPoints).length === 0) return;
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
    sourcemap: true,
    sourcesContent: false,
    external: installedPackages(),
    plugins: [decorators],
    write: false,
  });
  outputFiles.forEach(writeWhole);
}
