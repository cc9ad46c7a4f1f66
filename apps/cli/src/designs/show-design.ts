import { stat } from 'node:fs/promises';
import { WorkerPool } from '@castbook/api/src/platform/workers/worker-pool';
import { Refusal } from '@castbook/engine';
import { checkModelSize, type DesignFile } from '@castbook/readers';
import { EXIT } from '../exit';
import { printable } from '../printable';
import { readInput } from '../read-input';
import { describeDesign } from './describe-design';
import { designJson } from './design-json';

/** A model that is read sooner than this shows no progress. */
const QUIET_MS = 1000;
const CLEAR_LINE = '\r\x1b[K';

export async function showDesign(file: string, { json }: { json?: boolean }): Promise<void> {
  try {
    const design = await read(file);
    console.log(json ? JSON.stringify(designJson(design), null, 2) : describeDesign(design));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { field, message } = error;
    if (json) console.log(JSON.stringify({ error: { field, message } }, null, 2));
    else console.error(printable(message));
    process.exitCode = EXIT.refused;
  }
}

async function read(file: string): Promise<DesignFile> {
  // `readInput` explains a file that cannot be opened.
  const stats = await stat(file).catch(() => undefined);
  checkModelSize(stats?.size ?? 0);
  const bytes = await readInput(file);
  // A small buffer shares its memory with others, and cannot be moved.
  const { buffer } = bytes;
  const isOwn = buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length;

  const started = Date.now();
  const show = (text: string): void => {
    const isLong = Date.now() - started > QUIET_MS;
    if (isLong && process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
  };
  const pool = new WorkerPool<{ bytes: Uint8Array }, DesignFile>('designs/read');
  try {
    return await pool.run(
      { bytes },
      {
        buffers: isOwn ? [buffer] : [],
        onProgress: (fraction) => show(`Reading the model: ${Math.round(fraction * 100)}%`),
      },
    );
  } finally {
    show('');
    await pool.close();
  }
}
