import { setTimeout as sleep } from 'node:timers/promises';
import type { SyncReply } from '@castbook/contracts';
import type { Receipt } from '@castbook/records';
import { Client, type Reply } from '../../../api/test/client';

const RETRY_MS = 200;
const GIVE_UP_AFTER_MS = 300_000;
const UNAVAILABLE = 503;
const DISK_FULL = 507;

/** What all the clients were told. */
export class Tally {
  /** Each acknowledged record's id, with its hash if the answer gave one. */
  readonly acknowledged = new Map<string, string | undefined>();
  readonly retries = { noAnswer: 0, [UNAVAILABLE]: 0, [DISK_FULL]: 0 };

  note({ record, consequences = [], answers = [] }: Partial<Receipt & SyncReply>): void {
    for (const { id, hash } of record ? [record, ...consequences] : []) {
      this.acknowledged.set(id, hash);
    }
    for (const answer of answers) {
      if ('error' in answer) throw new Error(`An entry was refused: ${JSON.stringify(answer)}`);
      this.acknowledged.set(answer.id, undefined);
    }
  }
}

/** Sends the same request again until it is answered, as a tablet does. */
export class StubbornClient extends Client {
  constructor(
    signedIn: Client,
    private readonly tally: Tally,
  ) {
    super(signedIn.url);
    this.cookie = signedIn.cookie;
  }

  override async send(method: string, path: string, body?: unknown): Promise<Reply> {
    for (const began = Date.now(); Date.now() - began < GIVE_UP_AFTER_MS; await sleep(RETRY_MS)) {
      const reply = await super.send(method, path, body).catch(() => undefined);
      if (!reply) this.tally.retries.noAnswer += 1;
      else if (reply.status === UNAVAILABLE || reply.status === DISK_FULL) {
        this.tally.retries[reply.status] += 1;
      } else {
        this.tally.note(reply.body ?? {});
        return reply;
      }
    }
    throw new Error(`${method} ${path} was never answered: the server did not recover.`);
  }
}
