import {
  type BrokerSettings,
  type BrokerStatus,
  detailsOf,
  type SentReading,
  type UntimedCause,
} from '@castbook/contracts';
import { type Instant, Refusal } from '@castbook/engine';
import type { IPublishPacket, MqttClient } from 'mqtt';
import { setTimeout as sleep } from 'node:timers/promises';
import { BrokerQueue } from './broker-queue';
import { refuseLongMessage } from './gateways';

export interface BrokerHandlers {
  read(message: unknown, topic: string): Promise<SentReading[]>;
  receive(readings: SentReading[]): Promise<unknown>;
  refuseUntimed(readings: SentReading[], cause: UntimedCause): Promise<unknown>;
  report(status: Partial<Pick<BrokerStatus, 'isConnected' | 'trouble'>>): void;
}

const RETRY_MS = 2000;
const LOOK_EVERY_MS = 5000;
const LOOK_AGAIN_MS = 50;

/** A message is JSON, or only a temperature: `71.5 F`. */
function messageIn({ payload }: IPublishPacket): unknown {
  refuseLongMessage(payload.length);
  const text = payload.toString().trim();
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : { temperature: text };
  } catch {
    throw new Refusal('message', 'This is not JSON.');
  }
}

/** One plant's subscription. The broker keeps its session, and so what is sent while Castbook is away. */
export class BrokerLink {
  private client?: MqttClient;
  private isClosed = false;
  private lastRefusal = '';

  constructor(
    private readonly plantId: string,
    readonly settings: BrokerSettings,
    private readonly handlers: BrokerHandlers,
  ) {}

  async open(): Promise<void> {
    const { connect } = await import('mqtt');
    const { url, topic, username, password } = this.settings;
    const { protocol, host } = new URL(url);
    const client = connect(`${protocol}//${host}`, {
      ...{ username, password },
      clientId: `castbook${this.plantId.replaceAll('-', '').slice(0, 15)}`,
      clean: false,
      resubscribe: false,
      reconnectPeriod: RETRY_MS,
      reconnectOnConnackError: true,
    });
    this.client = client;
    // Leaving a topic that was never subscribed to changes nothing, and every broker answers it.
    const queue = new BrokerQueue(() => client.unsubscribeAsync(`${topic}/castbook-probe`));
    // The broker is acknowledged only when this calls back, which is after the commit.
    client.handleMessage = (packet, acknowledge) => {
      void this.take(packet, queue.isCurrent).then((isDone) => {
        queue.countTaken();
        if (isDone) acknowledge();
      });
    };
    client.on('connect', ({ sessionPresent }) => {
      if (!sessionPresent) queue.startEmpty();
      void this.subscribe(client, queue);
    });
    void this.watch(client, queue);
    client.on('error', (error) =>
      this.handlers.report({ trouble: error.message || 'It cannot be reached.' }),
    );
    client.on('close', () => this.isClosed || this.handlers.report({ isConnected: false }));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.client?.endAsync(true);
  }

  private async subscribe(client: MqttClient, queue: BrokerQueue): Promise<void> {
    try {
      await client.subscribeAsync(`${this.settings.topic}/#`, { qos: 1 });
      // So that with nothing queued, a message that is sent once this shows as connected counts as new.
      await queue.look();
      // Queued messages come before the subscription's answer, and one may have been refused.
      this.handlers.report({ isConnected: client.connected, trouble: this.lastRefusal });
    } catch (error) {
      if (this.isClosed) return;
      this.handlers.report({ isConnected: false, trouble: (error as Error).message });
    }
  }

  private async watch(client: MqttClient, queue: BrokerQueue): Promise<void> {
    while (!this.isClosed) {
      const isEmpty = client.connected && (await queue.look().catch(() => false));
      await sleep(isEmpty ? LOOK_EVERY_MS : LOOK_AGAIN_MS, undefined, { ref: false });
    }
  }

  /** A reading with no time takes `arrivedAt`. With none, the message may be old, and it is refused. */
  private async store(packet: IPublishPacket, topic: string, arrivedAt?: Instant): Promise<void> {
    const sent = await this.handlers.read(messageIn(packet), topic);
    const readings = sent.map((reading) => ({ ...reading, at: reading.at ?? arrivedAt }));
    const timed = readings.filter(({ at }) => at);
    const untimed = readings.filter(({ at }) => !at);
    if (timed.length > 0) await this.handlers.receive(timed);
    if (untimed.length === 0) return;
    await this.handlers.refuseUntimed(untimed, packet.retain ? 'retained' : 'waited');
  }

  /** Waits out a database that is away. False if the link closed first, so the broker sends it again. */
  private async take(packet: IPublishPacket, isCurrent: boolean): Promise<boolean> {
    const prefix = `${this.settings.topic}/`;
    if (!packet.topic.startsWith(prefix)) return true;
    const arrivedAt = isCurrent && !packet.retain ? new Date().toISOString() : undefined;
    while (!this.isClosed) {
      try {
        await this.store(packet, packet.topic.slice(prefix.length), arrivedAt);
        return true;
      } catch (error) {
        const refusal = detailsOf(error);
        if (refusal?.code === 'refused') {
          const field = refusal.field?.split('.').at(-1);
          this.lastRefusal = `A message on ${packet.topic.slice(0, 200)} was refused (${field}): ${refusal.message}`;
          this.handlers.report({ trouble: this.lastRefusal });
          return true;
        }
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
    return false;
  }
}
