import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '@castbook/engine';
import { readLoggerFile } from '@castbook/readers';
import { sha256 } from '../hash';
import type { ReadJob, ReadMessage } from './read-in-worker';

function post(message: ReadMessage, transfer: ArrayBufferLike[] = []): void {
  parentPort?.postMessage(message, [...new Set(transfer)] as ArrayBuffer[]);
}

const { bytes, answers, known, plantZone } = workerData as ReadJob;
try {
  const file = readLoggerFile(bytes, {
    ...answers,
    recall: (fingerprint) => ({ zone: plantZone, ...known[fingerprint] }),
    onProgress: (progress) => post({ progress }),
  });
  const arrays = file.channels.flatMap(({ times, values }) => [times, values]);
  const read = { ...file, bytes, hash: sha256(bytes) };
  post(
    { read },
    [bytes, ...arrays].map((array) => array.buffer),
  );
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  post({ refusal: { field: error.field, message: error.message } });
}
