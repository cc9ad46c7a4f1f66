import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { availableParallelism } from 'node:os';
import { WorkerPool } from '../../platform/workers/worker-pool';
import type { PrintJob } from './print-job';

/** Its fonts take a while to load, and reports are asked for in runs. */
const IDLE_TIMEOUT_MS = 60_000;
const SPARE_IDLE_TIMEOUT_MS = 2000;

@Injectable()
export class Printer implements OnModuleDestroy {
  private readonly pool = new WorkerPool<PrintJob, Uint8Array[]>('reports/print', {
    idleTimeout: IDLE_TIMEOUT_MS,
  });
  private readonly spare = new WorkerPool<PrintJob, Uint8Array[]>('reports/print', {
    idleTimeout: SPARE_IDLE_TIMEOUT_MS,
  });

  /** A PDF for each order. */
  print(job: PrintJob): Promise<Uint8Array[]> {
    return this.pool.run(job);
  }

  /** For a long run of jobs, which a second thread shares if there is a core for it. */
  printOneOfMany(job: PrintJob): Promise<Uint8Array[]> {
    const { pool, spare } = this;
    const isSpareFreer = availableParallelism() > 1 && spare.unfinished < pool.unfinished;
    return (isSpareFreer ? spare : pool).run(job);
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.pool.close(), this.spare.close()]);
  }
}
