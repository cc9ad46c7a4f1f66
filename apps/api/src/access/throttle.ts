import { Problem } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database/database';
import { sha256 } from '../platform/hash';

const WINDOW_MS = 15 * MINUTE_MS;

/** At most `tries` wrong guesses under `key` in a quarter of an hour. */
export interface Allowance {
  key: string;
  tries: number;
}

@Injectable()
export class Throttle {
  private readonly queues = new Map<string, Promise<unknown>>();

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Runs `isRight` unless an allowance is spent. */
  async guess(allowances: Allowance[], isRight: () => Promise<boolean>): Promise<boolean> {
    // Like guesses take turns, or a burst of right ones would spend the allowance between them.
    const queue = allowances.map(({ key }) => key).join();
    const run = (): Promise<boolean> => this.countAndCheck(allowances, isRight);
    const turn = this.queues.get(queue)?.then(run, run) ?? run();
    this.queues.set(queue, turn);
    try {
      return await turn;
    } finally {
      if (this.queues.get(queue) === turn) this.queues.delete(queue);
    }
  }

  /** Counted first and given back if right, so that guesses sent at once cannot outrun the count. */
  private async countAndCheck(
    allowances: Allowance[],
    isRight: () => Promise<boolean>,
  ): Promise<boolean> {
    const now = this.clock.now();
    await this.database.throttle.deleteMany({ where: { endsAt: { lte: now } } });
    const counted: Allowance[] = [];
    try {
      for (const allowance of allowances) {
        await this.count(allowance, now);
        counted.push(allowance);
      }
    } catch (error) {
      await this.giveBack(counted);
      throw error;
    }
    const wasRight = await isRight();
    if (wasRight) await this.giveBack(counted);
    return wasRight;
  }

  private async count({ key, tries }: Allowance, now: Date): Promise<void> {
    const keyHash = sha256(key);
    const counted = await this.database.$executeRaw`
      INSERT INTO "Throttle" ("keyHash", tries, "endsAt")
      VALUES (${keyHash}, 1, ${new Date(now.getTime() + WINDOW_MS)})
      ON CONFLICT ("keyHash") DO UPDATE SET tries = "Throttle".tries + 1
      WHERE "Throttle".tries < ${tries}`;
    if (counted > 0) return;

    const spent = await this.database.throttle.findUnique({ where: { keyHash } });
    const waitMs = (spent?.endsAt ?? now).getTime() - now.getTime();
    const minutes = Math.max(1, Math.ceil(waitMs / MINUTE_MS));
    throw new Problem('throttled', `Too many wrong tries. Try again in ${minutes} min.`);
  }

  private async giveBack(allowances: Allowance[]): Promise<void> {
    for (const { key } of allowances) {
      const where = { keyHash: sha256(key), tries: { gt: 0 } };
      await this.database.throttle.updateMany({ where, data: { tries: { decrement: 1 } } });
    }
  }
}
