import path from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/** A file that the build puts beside the server. */
export function builtFile(name: string): string {
  return path.join(process.env.CASTBOOK_BUNDLE_DIR ?? __dirname, name);
}

/**
 * Starts a `*.worker.ts` by its path under `src`: `startWorker('curing/import')` runs
 * `curing/import.worker.ts`. The build bundles each one, and so does Jest's set-up.
 */
export function startWorker(name: string, options?: WorkerOptions): Worker {
  return new Worker(builtFile(`workers/${name}.worker.js`), options);
}
