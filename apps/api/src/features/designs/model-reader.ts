import { Problem } from '@castbook/contracts';
import type { DesignFile } from '@castbook/readers';
import { Injectable } from '@nestjs/common';
import { sha256 } from '../../platform/hash';
import type { Report } from '../../platform/http/upload-progress';
import { WorkerPool } from '../../platform/workers/worker-pool';
import type { ReadJob } from './read.worker';

const MEMORY_LIMIT_MB = 2048;

export interface Model {
  /** The SHA-256 of its bytes. */
  hash: string;
  file: DesignFile;
}

@Injectable()
export class ModelReader {
  private readonly pool = new WorkerPool<ReadJob, DesignFile>('designs/read', {
    memoryLimitMb: MEMORY_LIMIT_MB,
  });
  /** One model is sent for each dry run and for its import, and a large one takes a minute to read. */
  private last?: Model;

  async read(bytes: Uint8Array, onProgress: Report): Promise<Model> {
    const hash = sha256(bytes);
    if (this.last?.hash === hash) return this.last;
    if (this.pool.waiting > 0) {
      throw new Problem('throttled', 'Other models are being read. Try again in a minute.');
    }
    const model = { hash, file: await this.pool.run({ bytes }, { onProgress }) };
    this.last = model;
    return model;
  }
}
