import { Refusal } from '@castbook/engine';
import { startWorker } from '../workers/start-worker';

export type WorkerMessage<Part> =
  { part: Part } | { progress: number } | { refusal: { field: string; message: string } };

/** Gives all that a worker posts. A large answer comes in parts, so that none stalls the server. */
export function inWorker<Part>(
  name: string,
  workerData: unknown,
  onProgress?: (fraction: number) => void,
): Promise<Part[]> {
  const worker = startWorker(name, { workerData });
  return new Promise((resolve, reject) => {
    const parts: Part[] = [];
    worker.on('message', (message: WorkerMessage<Part>) => {
      if ('part' in message) parts.push(message.part);
      else if ('progress' in message) onProgress?.(message.progress);
      else reject(new Refusal(message.refusal.field, message.refusal.message));
    });
    worker.on('error', reject);
    worker.on('exit', (code) =>
      code === 0 ? resolve(parts) : reject(new Error(`${name} stopped.`)),
    );
  });
}
