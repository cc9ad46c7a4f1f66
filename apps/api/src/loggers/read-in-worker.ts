import type { LoggerFileAnswers } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type { LoggerFile } from '@castbook/readers';
import { startWorker } from '../workers/start-worker';

export interface ReadJob {
  bytes: Uint8Array;
  answers: LoggerFileAnswers;
  /** The answers kept for each logger, by its fingerprint. */
  known: Record<string, LoggerFileAnswers>;
  plantZone: string;
}

export interface ReadFile extends LoggerFile {
  bytes: Uint8Array;
  hash: string;
}

export type ReadMessage =
  { progress: number } | { read: ReadFile } | { refusal: { field: string; message: string } };

/** A worker's garbage is short-lived, and the usual room for it adds 50 MB to the server. */
export const SMALL_NURSERY = { maxYoungGenerationSizeMb: 8 };

/** The job's bytes move to the worker, and come back in the answer. */
export function readInWorker(
  job: ReadJob,
  onProgress: (fraction: number) => void,
): Promise<ReadFile> {
  // A small buffer is a view of Node's shared pool, which cannot be moved.
  const isWhole = job.bytes.byteLength === job.bytes.buffer.byteLength;
  const bytes = isWhole ? job.bytes : new Uint8Array(job.bytes);
  const transferList = [bytes.buffer as ArrayBuffer];
  const worker = startWorker('loggers/read', {
    workerData: { ...job, bytes },
    transferList,
    resourceLimits: SMALL_NURSERY,
  });

  return new Promise((resolve, reject) => {
    let read: ReadFile | undefined;
    worker.on('message', (message: ReadMessage) => {
      if ('progress' in message) onProgress(message.progress);
      else if ('read' in message) read = message.read;
      else reject(new Refusal(message.refusal.field, message.refusal.message));
    });
    worker.on('error', reject);
    // Waiting for its end frees the worker's memory before the readings are judged.
    worker.on('exit', () => (read ? resolve(read) : reject(new Error('The reader stopped.'))));
  });
}
