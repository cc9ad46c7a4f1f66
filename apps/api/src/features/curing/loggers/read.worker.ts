import type { LoggerFileAnswers } from '@castbook/contracts';
import { type LoggerFile, readLoggerFile } from '@castbook/readers';
import { sha256 } from '../../../platform/hash';
import { type OnProgress, workerTask } from '../../../platform/workers/task';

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

function read({ bytes, answers, known, plantZone }: ReadJob, onProgress: OnProgress): ReadFile {
  const file = readLoggerFile(bytes, {
    ...answers,
    localZone: plantZone,
    recall: (fingerprint) => known[fingerprint],
    onProgress,
  });
  return { ...file, bytes, hash: sha256(bytes) };
}

function buffersOf({ bytes, channels }: ReadFile): ArrayBufferLike[] {
  const arrays = channels.flatMap(({ times, values }) => [times, values]);
  return [bytes, ...arrays].map((array) => array.buffer);
}

export default workerTask(read, buffersOf);
