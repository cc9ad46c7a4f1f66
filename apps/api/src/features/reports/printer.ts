import type { PackedReadings } from '@castbook/contracts';
import type { PourFileData } from '@castbook/records';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { availableParallelism } from 'node:os';
import { WorkerPool } from '../../platform/workers/worker-pool';
import type { PrintJob } from './print-job';

/** Its fonts take a while to load, and reports are asked for in runs. */
const IDLE_TIMEOUT_MS = 60_000;
const SPARE_IDLE_TIMEOUT_MS = 2000;

/** Judging this many takes about 30 MB. */
const MANY_READINGS = 200_000;

function readingsIn({ bulk, otherPours = [] }: PourFileData): number {
  const own = Object.values(bulk).map(
    (each) => (each as Partial<PackedReadings>).values?.length ?? 0,
  );
  return [...own, ...otherPours.map(readingsIn)].reduce((sum, count) => sum + count, 0);
}

function isLarge({ files }: PrintJob): boolean {
  return files.reduce((sum, file) => sum + readingsIn(file), 0) > MANY_READINGS;
}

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
    return this.pool.run(job, { isLarge: isLarge(job) });
  }

  /** For a long run of jobs, which a second thread shares if there is a core for it. */
  printOneOfMany(job: PrintJob): Promise<Uint8Array[]> {
    const { pool, spare } = this;
    const isSpareFreer = availableParallelism() > 1 && spare.unfinished < pool.unfinished;
    // Two large jobs at once would need the memory of both.
    return isSpareFreer && !isLarge(job) ? spare.run(job) : this.print(job);
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.pool.close(), this.spare.close()]);
  }
}
