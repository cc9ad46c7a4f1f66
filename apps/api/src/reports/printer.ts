import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { startWorker } from '../workers/start-worker';
import type { PrintJob } from './print-job';

const IDLE_MS = 60_000;

/**
 * Lays PDFs out on a thread of its own, one job at a time, so that no measurement waits for a
 * report. The thread starts when first needed, and gives its memory back when left idle.
 */
@Injectable()
export class Printer implements OnModuleDestroy {
  private worker?: Worker;
  private idleTimer?: NodeJS.Timeout;
  private queue: Promise<unknown> = Promise.resolve();

  /** A PDF for each order. */
  print(job: PrintJob): Promise<Uint8Array[]> {
    const printed = this.queue.then(() => this.run(job));
    this.queue = printed.catch(() => undefined);
    return printed;
  }

  async onModuleDestroy(): Promise<void> {
    await this.queue;
    await this.stop();
  }

  private async run(job: PrintJob): Promise<Uint8Array[]> {
    clearTimeout(this.idleTimer);
    this.worker ??= startWorker('reports/print');
    try {
      this.worker.postMessage(job);
      const [pdfs] = await once(this.worker, 'message');
      this.idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
      return pdfs as Uint8Array[];
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  private async stop(): Promise<void> {
    const { worker } = this;
    clearTimeout(this.idleTimer);
    this.worker = undefined;
    await worker?.terminate();
  }
}
