import path from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/**
 * Starts a `*.worker.ts` by its path under `src`: `startWorker('curing/import')` runs
 * `curing/import.worker.ts`. The build bundles each one, and so does Jest's set-up.
 */
export function startWorker(name: string, options?: WorkerOptions): Worker {
  const bundleDir = process.env.CASTBOOK_BUNDLE_DIR ?? __dirname;
  return new Worker(path.join(bundleDir, 'workers', `${name}.worker.js`), options);
}
