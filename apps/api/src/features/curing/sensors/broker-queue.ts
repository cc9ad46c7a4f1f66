import { LIVE_LIMITS } from '@castbook/contracts';
import { setTimeout as sleep } from 'node:timers/promises';

/** Some brokers start to send what they have queued only a moment after the connection opens. */
const QUIET_MS = 200;

/**
 * Knows when the broker's queue was last empty, and so the longest that a message can have waited.
 *
 * MQTT puts no time on a message, and Mosquitto answers a subscription after only 20 of those queued.
 * But a broker sends the next message as soon as one is acknowledged. So if a request is answered
 * with no message in between, nothing was waiting. Unlike a marker, this needs no right to publish.
 */
export class BrokerQueue {
  private emptyAt = -Infinity;
  private messagesTaken = 0;

  constructor(
    private readonly roundTrip: () => Promise<unknown>,
    private readonly now: () => number = Date.now,
  ) {}

  /** Whether a message that arrives now was sent so lately that it may take the time of its arrival. */
  get isCurrent(): boolean {
    const since = this.now() - this.emptyAt;
    return since >= 0 && since <= LIVE_LIMITS.untimedWaitSeconds * 1000;
  }

  /** The broker had no session, and so has queued nothing. */
  startEmpty(): void {
    this.emptyAt = this.now();
  }

  countTaken(): void {
    this.messagesTaken += 1;
  }

  /** True if the queue is found empty. */
  async look(): Promise<boolean> {
    const takenBefore = this.messagesTaken;
    if (!this.isCurrent) await sleep(QUIET_MS, undefined, { ref: false });
    const askedAt = this.now();
    await this.roundTrip();
    if (this.messagesTaken !== takenBefore) return false;
    this.emptyAt = askedAt;
    return true;
  }
}
