import { SENSOR_PLACEMENTS } from '@castbook/engine';
import * as z from 'zod/mini';
import { attachment, choice, group, id, instant, list, measure, reference, text } from '../fields';

export type Placement = keyof typeof SENSOR_PLACEMENTS;

/** A place where temperature is read. Readings under one name make one curve. */
export const cureChannelFields = {
  channel: text('Channel', { max: 80, help: 'Such as “Live end”.' }),
  placement: choice('Position', SENSOR_PLACEMENTS, {
    help: 'The air is judged in a cure without heat, and where an agency limits the enclosure.',
  }),
  sensorId: z.optional(reference('Sensor', 'sensor')),
};

export const cureReadingSchema = z.strictObject({
  temperature: measure('Temperature', 'F', { plausible: [35, 200] }),
  ...cureChannelFields,
});

/**
 * One channel's readings, as the bulk data of a record. Each step is the milliseconds since the
 * reading before, and the first is since the epoch. Values are as the sensor gave them.
 */
export interface PackedReadings {
  unit: 'F' | 'C';
  steps: number[];
  values: number[];
}

const loggedChannel = group('Channel', {
  ...cureChannelFields,
  readings: attachment('Readings', { bulk: true }),
  /** Which of the logger file's channels this is, from zero. */
  column: z.optional(z.int().check(z.minimum(0))),
});

export const cureLogSchema = z.strictObject({
  source: z.enum(['logger', 'live']),
  channels: list('Channels', loggedChannel, { min: 1, max: 1000 }),
  /** The SHA-256 of the logger's file, which the plant keeps. */
  originalHash: z.optional(z.hash('sha256')),
  /** The same file, handed to inspectors too, when it holds nothing of another pour. */
  original: z.optional(attachment('Original file')),
});

export const liveSensorSchema = z.strictObject({
  sensorId: reference('Sensor', 'sensor'),
  channel: cureChannelFields.channel,
  placement: cureChannelFields.placement,
  since: z.optional(
    instant('Put in at', { help: 'Leave it empty if it was in place at placing.' }),
  ),
});

export type LiveSensor = z.output<typeof liveSensorSchema>;

export const initialSetSchema = z.strictObject({ note: z.optional(text('Note', { long: true })) });

export const heatStartSchema = z.strictObject({ note: z.optional(text('Note', { long: true })) });

export const bedRemovalSchema = z.strictObject({
  concreteTemperature: measure('Concrete temperature', 'F', { plausible: [32, 190] }),
  airTemperature: measure('Air temperature', 'F', {
    plausible: [-20, 115],
    help: 'Of the air that the pieces are moved into.',
  }),
  note: z.optional(text('Note', { long: true })),
});

export const setAcceptanceSchema = z.strictObject({
  initialSetId: id(),
  reason: text('Reason', { long: true }),
});

export const pulledOutSchema = z.strictObject({
  channel: z.optional(text('Channel', { max: 80, help: 'Leave it empty for every sensor.' })),
});

const excursionSchema = z.strictObject({
  rule: z.string(),
  side: z.enum(['lower', 'upper']),
  channel: z.optional(z.string()),
  from: z.number(),
  to: z.number(),
  worst: z.number(),
});

export const cureVerdictSchema = z.strictObject({ excursions: z.array(excursionSchema) });
