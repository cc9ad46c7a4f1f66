import {
  builtInLimits,
  cureRecord,
  judge,
  quantity,
  SENSOR_PLACEMENTS,
  type CureChannel,
  type CureReading,
} from '@castbook/engine';
import * as z from 'zod';
import { choice, decimal, flag, group, instant, list, measure, text, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

/** Any number is taken, since a logger's fault codes are set aside rather than refused. */
const reading = z.tuple([instant('Time'), z.number().nullable()]);

const channel = group('Channel', {
  name: text('Name').optional(),
  unit: choice('Unit', { F: '°F', C: '°C' }),
  placement: choice('Placement', SENSOR_PLACEMENTS).optional(),
  pulledOutAt: instant('Pulled out at').optional(),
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
    releasedAt: instant('Released at').optional(),
    pulledOutAt: instant('Sensors pulled out at').optional(),
    initialSetAt: instant('Initial set at').optional(),
    presetTime: measure("The mix's preset time", 'h').optional(),
    releaseStrengthAt: instant('Release strength reached at').optional(),
    heatCure: flag('Heat cure').optional(),
    ettringiteProtected: flag('The mix is protected against delayed ettringite').optional(),
    bedLength: measure('Bed length', 'ft').optional(),
    channels: list('Channels', channel, { max: 100 }),
    maturity: group('Maturity', {
      datum: measure('Datum temperature', 'F').optional(),
      q: decimal('Q, in kelvin', { min: 1, max: 50_000 }).optional(),
      reference: measure('Reference temperature', 'F').optional(),
    }).optional(),
  }),
  run({ spec, channels, ...pour }) {
    const input = { ...valuesOf(pour), channels: channels.map(channelOf) };
    return judge(cureRecord, input, builtInLimits(spec));
  },
});
