import { type Instant, Refusal } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, group, list, text } from '../fields';
import { readSentReadings, type SentReading } from './live-sensors';

const GATEWAY_NAMES = {
  chirpstack: 'ChirpStack',
  'things-stack': 'The Things Stack',
  json: 'Another gateway that sends JSON',
} as const;

const probeField = group('Probe', {
  field: text('Field with its temperature', {
    help: 'Such as TempC1. Join the names of nested fields with dots.',
  }),
  label: z.optional(
    text('Its label', { max: 30, help: "The sensor's name is the device's, a space, and this." }),
  ),
});

export const gatewayMappingSchema = z
  .strictObject({
    gateway: choice('Messages come from', GATEWAY_NAMES),
    deviceField: z.optional(
      text("Field with the device's name", {
        help: 'Left empty, it is the end of the MQTT topic.',
      }),
    ),
    timeField: z.optional(
      text('Field with the time', { help: 'Left empty, a field with a usual name is read.' }),
    ),
    unit: choice('Temperatures are in', { C: '°C', F: '°F' }),
    probes: list('Probes', probeField, { min: 1, max: 16 }),
  })
  .check(
    z.refine(
      ({ probes }) =>
        new Set(probes.map(({ label }) => label?.toLowerCase())).size === probes.length,
      { path: ['probes'], error: 'Give each probe a label of its own.' },
    ),
  );

export type GatewayMapping = z.output<typeof gatewayMappingSchema>;

export interface GatewayStatus {
  mapping?: GatewayMapping;
  /** The latest message that was not in Castbook's own form. */
  last?: { message: string; topic?: string; heardAt: Instant };
}

interface Layout {
  /** What a probe's field is under. */
  payload?: string;
  device?: string;
  times: string[];
}

const LORAWAN_LAYOUTS: Record<string, Layout> = {
  chirpstack: { payload: 'object', device: 'deviceInfo.deviceName', times: ['time'] },
  'things-stack': {
    payload: 'uplink_message.decoded_payload',
    device: 'end_device_ids.device_id',
    times: ['uplink_message.received_at', 'received_at'],
  },
};

/** What decoders give for a probe that is not plugged in. The device's other probes still count. */
const UNPLUGGED = /^(null|nan|)$/i;

function layoutOf({ gateway, deviceField, timeField }: GatewayMapping): Layout {
  return LORAWAN_LAYOUTS[gateway] ?? { device: deviceField, times: timeField ? [timeField] : [] };
}

/** Undefined where there is nothing, or null. */
function valueAt(message: unknown, path: string): unknown {
  let value = message;
  for (const name of path.split('.')) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, name))
      return undefined;
    value = (value as Record<string, unknown>)[name];
  }
  return value ?? undefined;
}

function timeIn(
  message: unknown,
  { times }: Layout,
  { timeField, gateway }: GatewayMapping,
): object {
  // The usual names are then looked for, as in any reading.
  if (times.length === 0) return message as object;
  const at = times.map((path) => valueAt(message, path)).find((time) => time !== undefined);
  if (at === undefined && gateway === 'json') {
    throw new Refusal(timeField ?? 'time', 'The message has no such field.');
  }
  return at === undefined ? {} : { at };
}

function readingsIn(message: unknown, mapping: GatewayMapping, topic?: string): object[] {
  const layout = layoutOf(mapping);
  const payload = layout.payload ? valueAt(message, layout.payload) : message;
  return mapping.probes.flatMap(({ field, label }) => {
    const value = valueAt(payload, field);
    if (value === undefined || UNPLUGGED.test(String(value))) return [];
    if (!/^-?\d+(\.\d+)?$/.test(String(value)) || typeof value === 'object') {
      throw new Refusal(field, 'This is not a number.');
    }
    const device = layout.device ? valueAt(message, layout.device) : topic;
    if (typeof device !== 'string' && typeof device !== 'number') {
      throw new Refusal(layout.device ?? 'deviceField', 'The message does not name its device.');
    }
    const sensor = label ? `${device} ${label}` : String(device);
    const temperature = `${String(value)} ${mapping.unit}`;
    return { ...timeIn(message, layout, mapping), sensor, temperature };
  });
}

/** None for a message with no probe's field in it, such as a device's report on its battery. */
export function readGatewayMessage(
  sent: unknown,
  mapping: GatewayMapping,
  topic?: string,
): SentReading[] {
  const readings = [sent].flat().flatMap((message) => readingsIn(message, mapping, topic));
  return readings.length > 0 ? readSentReadings({ readings }) : [];
}
