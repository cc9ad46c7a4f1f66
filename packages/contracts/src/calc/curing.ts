import {
  builtInLimits,
  type CureChannel,
  type CureReading,
  cureRecord,
  judge,
  quantity,
  SENSOR_PLACEMENTS,
} from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, decimal, flag, group, instant, list, measure, text, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

/** Any number is taken, since a logger's fault codes are set aside rather than refused. */
const reading = z.tuple([instant('Time'), z.nullable(z.number())]);

const channel = group('Channel', {
  name: z.optional(text('Name')),
  unit: choice('Unit', { F: '°F', C: '°C' }),
  placement: z.optional(choice('Placement', SENSOR_PLACEMENTS)),
  pulledOutAt: z.optional(instant('Pulled out at')),
  readings: list('Readings', reading, { max: 2_000_000 }),
});

function channelOf(given: z.output<typeof channel>, index: number): CureChannel {
  const { name = `Sensor ${index + 1}`, unit, placement, pulledOutAt } = given;
  const readings = given.readings.flatMap(([at, temperature]): CureReading[] =>
    temperature === null ? [] : [[Date.parse(at), quantity(temperature, unit)]],
  );
  return { name, placement, pulledOutAt, readings };
}

export const curingCalc = defineCalcKind({
  name: 'curing',
  summary: "Judges a cure's temperature record, and gives its maturity",
  schema: z.strictObject({
    spec: specField,
    placedAt: instant('Placed at'),
    releasedAt: z.optional(instant('Released at')),
    pulledOutAt: z.optional(instant('Sensors pulled out at')),
    initialSetAt: z.optional(instant('Initial set at')),
    presetTime: z.optional(measure("The mix's preset time", 'h')),
    heatStartedAt: z.optional(instant('Heat turned on at')),
    releaseStrengthAt: z.optional(instant('Release strength reached at')),
    heatCure: z.optional(flag('Heat cure')),
    ettringiteProtected: z.optional(flag('The mix is protected against delayed ettringite')),
    bedLength: z.optional(measure('Bed length', 'ft')),
    channels: list('Channels', channel, { max: 100 }),
    maturity: z.optional(
      group('Maturity', {
        datum: z.optional(measure('Datum temperature', 'F')),
        q: z.optional(decimal('Q, in kelvin', { min: 1, max: 50_000 })),
        reference: z.optional(measure('Reference temperature', 'F')),
      }),
    ),
  }),
  run({ spec, channels, ...pour }) {
    const input = { ...valuesOf(pour), channels: channels.map(channelOf) };
    return judge(cureRecord, input, builtInLimits(spec));
  },
});
