import { MessageChannel } from 'node:worker_threads';
import { Refusal } from '@castbook/engine';
import { Piscina } from 'piscina';
import { builtFile } from '../built-file';
import type { OnProgress, Outcome, Task } from './task';

/** A worker's garbage is short-lived, and the usual room for it adds 50 MB to the server. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 8 };

interface RunOptions {
  onProgress?: OnProgress;
  /** Moved to the worker, and so no longer usable here. */
  buffers?: ArrayBuffer[];
}

/**
 * Runs long work on a thread of its own, so that no measurement waits for it. Jobs take turns, and
 * so need the memory of one. The thread starts when it is needed, and ends when it is idle.
 */
export class WorkerPool<Job, Result> {
  private pool?: Piscina<Task<Job>, Outcome<Result>>;

  /** `name` is the path of a `*.worker.ts` under `features`, such as `reports/print`. */
  constructor(
    private readonly name: string,
    private readonly idleTimeout = 0,
  ) {}

  get waiting(): number {
    return this.pool?.queueSize ?? 0;
  }

  async run(job: Job, { onProgress, buffers = [] }: RunOptions = {}): Promise<Result> {
    this.pool ??= new Piscina({
      filename: builtFile(`workers/${this.name}.worker.js`),
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: this.idleTimeout,
      resourceLimits: RESOURCE_LIMITS,
    });
    const { port1: listener, port2: progress } = new MessageChannel();
    if (onProgress) listener.on('message', onProgress);
    const outcome = await this.pool
      .run({ job, progress }, { transferList: [progress, ...buffers] })
      .finally(() => listener.close());
    if ('refusal' in outcome) throw new Refusal(outcome.refusal.field, outcome.refusal.message);
    return outcome.result;
  }

  /** Waits for the jobs that were given. */
  async close(): Promise<void> {
    await this.pool?.close();
  }
}
