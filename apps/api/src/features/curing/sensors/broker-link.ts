import {
  type BrokerSettings,
  type BrokerStatus,
  detailsOf,
  type SentReading,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type { IPublishPacket, MqttClient } from 'mqtt';
import { setTimeout as sleep } from 'node:timers/promises';
import { refuseLongMessage } from './gateways';

export interface BrokerHandlers {
  read(message: unknown, topic: string): Promise<SentReading[]>;
  receive(readings: SentReading[]): Promise<unknown>;
  report(status: Partial<Pick<BrokerStatus, 'isConnected' | 'trouble'>>): void;
}

const RETRY_MS = 2000;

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
    // The broker is acknowledged only when this calls back, which is after the commit.
    client.handleMessage = (packet, acknowledge) => {
      void this.take(packet).then((isDone) => isDone && acknowledge());
    };
    client.on('connect', () => {
      client.subscribe(`${topic}/#`, { qos: 1 }, (error) => {
        this.handlers.report({ isConnected: !error, trouble: error?.message ?? '' });
      });
    });
    client.on('error', (error) =>
      this.handlers.report({ trouble: error.message || 'It cannot be reached.' }),
    );
    client.on('close', () => this.isClosed || this.handlers.report({ isConnected: false }));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.client?.endAsync(true);
  }

  /** Waits out a database that is away. False if the link closed first, so the broker sends it again. */
  private async take(packet: IPublishPacket): Promise<boolean> {
    const prefix = `${this.settings.topic}/`;
    if (!packet.topic.startsWith(prefix)) return true;
    while (!this.isClosed) {
      try {
        const sent = await this.handlers.read(messageIn(packet), packet.topic.slice(prefix.length));
        // A retained message may be days old, so it cannot be given the time of its arrival.
        const readings = sent.filter(({ at }) => at ?? !packet.retain);
        if (readings.length > 0) await this.handlers.receive(readings);
        return true;
      } catch (error) {
        const refusal = detailsOf(error);
        if (refusal?.code === 'refused') {
          const field = refusal.field?.split('.').at(-1);
          const trouble = `A message on ${packet.topic.slice(0, 200)} was refused (${field}): ${refusal.message}`;
          this.handlers.report({ trouble });
          return true;
        }
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
    return false;
  }
}
