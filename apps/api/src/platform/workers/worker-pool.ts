import { Refusal } from '@castbook/engine';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { builtFile } from '../built-file';
import type { OnProgress, Outcome, Task } from './task';

/** A worker's garbage is short-lived, and the usual room for it adds 50 MB to the server. */
const LEAN_YOUNG_MEMORY_MB = 8;

interface PoolOptions {
  /** How long the thread outlives its last job, in ms. */
  idleTimeout?: number;
  /**
   * For a worker that reads a user's file, which is refused if it needs more. This limits the heap:
   * buffers and the memory of WebAssembly lie outside it.
   */
  memoryLimitMb?: number;
  /** The room for short-lived objects, except in a large job. */
  youngMemoryMb?: number;
}

interface RunOptions {
  onProgress?: OnProgress;
  /** Moved to the worker, and so no longer usable here. */
  buffers?: ArrayBuffer[];
  /** It gets a thread of its own, so that it neither begins on top of garbage nor leaves any. */
  isLarge?: boolean;
}

/**
 * Runs long work on a thread of its own, so that no measurement waits for it. Jobs take turns, and
 * so need the memory of one. The thread starts when it is needed, and ends when it is idle.
 */
export class WorkerPool<Job, Result> {
  private pool?: Piscina<Task<Job>, Outcome<Result>>;
  private lastTurn = Promise.resolve();
  private unfinished = 0;

  /** `name` is the path of a `*.worker.ts` under `features`, such as `reports/print`. */
  constructor(
    private readonly name: string,
    private readonly options: PoolOptions = {},
  ) {}

  get waiting(): number {
    return Math.max(0, this.unfinished - 1);
  }

  /** The turns are kept here, because Piscina strands its queue when its only thread dies. */
  run(job: Job, options: RunOptions = {}): Promise<Result> {
    this.unfinished++;
    const turn = this.lastTurn
      .then(() => this.runNow(job, options))
      .finally(() => this.unfinished--);
    // Neither a failure nor a large result is kept for the next job.
    const forget = (): void => undefined;
    this.lastTurn = turn.then(forget, forget);
    return turn;
  }

  /** Ends the thread after the jobs that were given, to give its memory back. The next job starts another. */
  rest(): void {
    this.lastTurn = this.lastTurn.then(() => this.endThread());
  }

  /** Waits for the jobs that were given. */
  async close(): Promise<void> {
    await this.lastTurn;
    await this.pool?.close();
  }

  private async endThread(): Promise<void> {
    await this.pool?.destroy();
    this.pool = undefined;
  }

  private async runNow(
    job: Job,
    { onProgress, buffers = [], isLarge }: RunOptions,
  ): Promise<Result> {
    const { idleTimeout = 0, memoryLimitMb, youngMemoryMb = LEAN_YOUNG_MEMORY_MB } = this.options;
    if (isLarge) await this.endThread();
    this.pool ??= new Piscina({
      filename: builtFile(`workers/${this.name}.worker.js`),
      minThreads: 0,
      maxThreads: 1,
      idleTimeout,
      resourceLimits: {
        maxYoungGenerationSizeMb: isLarge ? LEAN_YOUNG_MEMORY_MB : youngMemoryMb,
        maxOldGenerationSizeMb: memoryLimitMb,
      },
    });
    const { port1: listener, port2: progress } = new MessageChannel();
    if (onProgress) listener.on('message', onProgress);
    const outcome = await this.pool
      .run({ job, progress }, { transferList: [progress, ...buffers] })
      .catch((error: NodeJS.ErrnoException) => {
        const isTooLarge = memoryLimitMb && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
        throw isTooLarge ? tooLarge(memoryLimitMb) : error;
      })
      .finally(() => listener.close());
    if (isLarge) await this.endThread();
    if ('refusal' in outcome) throw new Refusal(outcome.refusal.field, outcome.refusal.message);
    return outcome.result;
  }
}

function tooLarge(limitMb: number): Refusal {
  const limit = limitMb.toLocaleString('en-US');
  return new Refusal(
    'file',
    `Reading this file takes more than ${limit} MB of memory. Split it into smaller files.`,
  );
}
