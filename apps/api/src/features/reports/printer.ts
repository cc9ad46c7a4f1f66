import { type PourFileData, readingCountIn } from '@castbook/records';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { WorkerPool } from '../../platform/workers/worker-pool';
import type { PrintJob } from './print-job';

/** Its fonts take a while to load, and reports are asked for in runs. */
const IDLE_TIMEOUT_MS = 60_000;

/** Laying out text makes much short-lived garbage. With a worker's usual room it takes twice as long. */
const YOUNG_MEMORY_MB = 48;

/** More than two weeks of eight sensors that are read every minute. */
const MANY_READINGS = 200_000;

function readingsIn(files: PourFileData[]): number {
  const counts = files.map(
    ({ bulk, otherPours = [] }) => readingCountIn(bulk) + readingsIn(otherPours),
  );
  return counts.reduce((sum, count) => sum + count, 0);
}

@Injectable()
export class Printer implements OnModuleDestroy {
  private readonly pool = new WorkerPool<PrintJob, Uint8Array[]>('reports/print', {
    idleTimeout: IDLE_TIMEOUT_MS,
    youngMemoryMb: YOUNG_MEMORY_MB,
  });

  /** A PDF for each order. */
  print(job: PrintJob): Promise<Uint8Array[]> {
    return this.pool.run(job, { isLarge: readingsIn(job.files) > MANY_READINGS });
  }

  /** For after a long run, which leaves the thread as large as it gets. */
  rest(): void {
    this.pool.rest();
  }

  onModuleDestroy(): Promise<void> {
    return this.pool.close();
  }
}
