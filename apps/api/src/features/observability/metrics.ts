import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';
import { Recorder } from '../../ledger/recorder';
import { Config } from '../../platform/config';

export interface Answered {
  method: string;
  /** The pattern, such as `/api/v1/pours/:id`. The address itself may hold what a user typed. */
  route: string;
  status: number;
}

/** This instance's figures. They name no plant, project or person. */
@Injectable()
export class Metrics {
  readonly registry = new Registry();
  readonly isOn: boolean;

  private readonly requests = new Histogram({
    name: 'castbook_request_duration_seconds',
    help: 'How long the API took to answer.',
    labelNames: ['method', 'route', 'status'],
    registers: [this.registry],
  });

  private readonly records = new Counter({
    name: 'castbook_records_total',
    help: 'Records added to the ledger.',
    labelNames: ['kind'],
    registers: [this.registry],
  });

  constructor(config: Config, recorder: Recorder) {
    this.isOn = Boolean(config.metricsToken);
    if (!this.isOn) return;
    collectDefaultMetrics({ register: this.registry });
    recorder.onCommit(({ records }) => {
      for (const { kind } of records) this.records.inc({ kind });
    });
  }

  noteAnswer(answered: Answered, milliseconds: number): void {
    if (this.isOn) this.requests.observe(answered, milliseconds / 1000);
  }
}
