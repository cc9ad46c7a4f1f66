import type { MessagePort } from 'node:worker_threads';
import { Refusal } from '@castbook/engine';
import { move, transferableSymbol, valueSymbol } from 'piscina';

export type OnProgress = (fraction: number) => void;

export interface Task<Job> {
  job: Job;
  progress: MessagePort;
}

/** An error loses its class and its fields between threads, so a refusal travels as a value. */
export type Outcome<Result> = { result: Result } | { refusal: { field: string; message: string } };

/** The default export of a `*.worker.ts`. What `buffersOf` names is moved back, and not copied. */
export function workerTask<Job, Result>(
  work: (job: Job, onProgress: OnProgress) => Result | Promise<Result>,
  buffersOf: (result: Result) => ArrayBufferLike[] = () => [],
): (task: Task<Job>) => Promise<unknown> {
  return async ({ job, progress }) => {
    try {
      const result = await work(job, (fraction) => progress.postMessage(fraction));
      const buffers = [...new Set(buffersOf(result))];
      return move({ [valueSymbol]: { result }, [transferableSymbol]: buffers });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { refusal: { field: error.field, message: error.message } };
    }
  };
}
