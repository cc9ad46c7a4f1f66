import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '@castbook/engine';
import type { WorkerMessage } from '../in-worker';
import { readSheet, type ReadJob, type ReadSheet } from './read-sheet';

const ROWS_AT_ONCE = 2000;

function post(message: WorkerMessage<ReadSheet>): void {
  parentPort?.postMessage(message);
}

try {
  const { layout, rows } = readSheet(workerData as ReadJob, (progress) => post({ progress }));
  for (let start = 0; start === 0 || start < rows.length; start += ROWS_AT_ONCE) {
    post({ part: { layout, rows: rows.slice(start, start + ROWS_AT_ONCE) } });
  }
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  post({ refusal: { field: error.field, message: error.message } });
}
