import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { WorkerPool } from '../../platform/workers/worker-pool';
import type { PrintJob } from './print-job';

/** Its fonts take a while to load, and reports are asked for in runs. */
const IDLE_TIMEOUT_MS = 60_000;

@Injectable()
export class Printer implements OnModuleDestroy {
  private readonly pool = new WorkerPool<PrintJob, Uint8Array[]>('reports/print', {
    idleTimeout: IDLE_TIMEOUT_MS,
  });

  /** A PDF for each order. */
  print(job: PrintJob): Promise<Uint8Array[]> {
    return this.pool.run(job);
  }

  onModuleDestroy(): Promise<void> {
    return this.pool.close();
  }
}
