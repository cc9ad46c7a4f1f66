import { setTimeout as sleep } from 'node:timers/promises';
import {
  type BrokerSettings,
  type BrokerStatus,
  detailsOf,
  LIVE_LIMITS,
  parse,
  type SentReading,
  sentReadingsSchema,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type { IPublishPacket, MqttClient } from 'mqtt';

export interface BrokerHandlers {
  receive(readings: SentReading[]): Promise<unknown>;
  report(status: Partial<Pick<BrokerStatus, 'isConnected' | 'trouble'>>): void;
}

const RETRY_MS = 2000;

/** A message is one reading or a list of them, as JSON, or only a temperature: `71.5 F`. */
function readingsIn({ payload, retain }: IPublishPacket, sensor: string): SentReading[] {
  if (payload.length > LIVE_LIMITS.messageBytes) {
    throw new Refusal('message', `The most is ${LIVE_LIMITS.messageBytes / 1024} kB.`);
  }
  const text = payload.toString().trim();
  let sent: unknown;
  try {
    sent = /^[[{]/.test(text) ? JSON.parse(text) : { temperature: text };
  } catch {
    throw new Refusal('message', 'This is not JSON.');
  }
  const named = [sent].flat().map((reading) => ({ ...(reading as object), sensor }));
  const { readings } = parse(sentReadingsSchema, { readings: named });
  // A retained message may be days old, so it cannot be given the time of its arrival.
  return readings.filter(({ at }) => at ?? !retain);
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
        const readings = readingsIn(packet, packet.topic.slice(prefix.length));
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
