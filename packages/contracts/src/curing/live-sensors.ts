import type { Instant } from '@castbook/engine';
import * as z from 'zod/mini';
import { addressField, secretField } from '../alerts';
import { instant, list, measure, parse, reference, text } from '../fields';
import type { PackedReadings } from './cure';
import { withTimesRead } from './sent-time';

/** Far above real use: a plant's sensors each send a reading a minute. */
export const LIVE_LIMITS = {
  readingsPerRequest: 5000,
  /** For each token. */
  requestsPerMinute: 600,
  readingsPerMinute: 20_000,
  messageBytes: 256 * 1024,
  /** The longest that an MQTT message with no time may have waited, and take that of its arrival. */
  untimedWaitSeconds: 30,
} as const;

export const sentReadingSchema = z.object({
  at: z.optional(instant('Time', { help: 'When it arrives, if left out.' })),
  temperature: measure('Temperature', 'F'),
});

const MAX = LIVE_LIMITS.readingsPerRequest;

export const sentReadingsSchema = z.object({
  readings: z
    .array(z.extend(sentReadingSchema, { sensor: text('Sensor', { help: 'Its name or id.' }) }))
    .check(
      z.minLength(1, 'Give at least one reading.'),
      z.maxLength(MAX, `Send at most ${MAX} readings at once.`),
    ),
});

export type SentReading = z.output<typeof sentReadingsSchema>['readings'][number];

/** Throws a `Refusal` that names the reading and its field. */
export function readSentReadings(body: { readings?: unknown } | undefined): SentReading[] {
  const timed = Array.isArray(body?.readings) ? { readings: withTimesRead(body.readings) } : body;
  return parse(sentReadingsSchema, timed).readings;
}

export interface ReadingsReceipt {
  stored: number;
  repeated: number;
}

export const sensorTokenSchema = z.strictObject({
  name: text('Name', { max: 60, help: 'The gateway or logger that will use it.' }),
  sensorIds: list('Sensors', reference('Sensor', 'sensor'), { min: 1 }),
});

export type NewSensorToken = z.output<typeof sensorTokenSchema>;

export interface SensorTokenListing {
  id: string;
  name: string;
  sensors: string[];
  lastUsedAt: Instant | null;
}

export const brokerSchema = z.strictObject({
  url: addressField('Broker address', ['mqtt', 'mqtts'], 'mqtts://broker.example:8883'),
  topic: text('Topic', { help: 'A sensor publishes to this, a slash, and its name.' }).check(
    z.refine(
      (topic) => !/[#+]|\/$/.test(topic),
      'Give the start of the topic, with no # or + and no slash at its end.',
    ),
  ),
  username: z.optional(text('User name')),
  password: z.optional(secretField('Password')),
});

export type BrokerSettings = z.output<typeof brokerSchema>;

export type UntimedCause = 'waited' | 'retained';

/** A day's readings from one sensor that were refused, since their time cannot be known. */
export interface UntimedListing {
  sensor: string;
  cause: UntimedCause;
  count: number;
  /** In °F. */
  lowest: number;
  highest: number;
  lastArrivedAt: Instant;
}

export interface BrokerStatus {
  settings?: Omit<BrokerSettings, 'password'>;
  isConnected: boolean;
  /** It is off after a restore, until an administrator turns it on. */
  isPaused?: boolean;
  /** Why it is not connected, or why its last refused message was refused. */
  trouble?: string;
  /** Those of the last 14 days, if there are any. */
  untimed?: UntimedListing[];
}

export interface UnsealedReadings {
  sensorId: string;
  readings: PackedReadings;
}

/** What a pour's live sensors have sent beyond what its file holds. */
export interface LiveReadings {
  unsealed: UnsealedReadings[];
  /** Each assigned sensor's newest reading, in °F, even from before placing. */
  latest: { sensorId: string; at: Instant; temperature: number }[];
}
